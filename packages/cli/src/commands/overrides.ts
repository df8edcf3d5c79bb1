import { ConfigError, isEqual, nest, parseUnknown, valueAt } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import { type Client, clientOf, Conflict, SERVICE_FLAGS } from "../client/service-client.ts";
import {
  KEY,
  listChanges,
  pathOf,
  refusalNote,
  refusedAt,
  refusedOf,
  show,
  valuesOf,
} from "../client/service-state.ts";
import { type Command, command, type Report, UsageError, wholeNumber } from "../terminal/command.ts";
import { paint, print, table } from "../terminal/terminal.ts";
const MESSAGE = { message: { type: "string", alias: "m", description: "Why, for the history" } } as const;

/** An index can only be written as a dotted key, and a key with a dot only by nesting. */
const patchOf = (path: string[], value: unknown): unknown =>
  path.some((key) => key.includes(".")) ? nest(path, value) : { [path.join(".")]: value };

function assertApplied(state: State, key: string | undefined): void {
  const failed = key === undefined ? [] : refusedAt(state, key);
  const issues = failed.map(({ path, reason }) => ({
    path: path.join("."),
    message: reason,
    source: "overrides",
  }));
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

/** Writes on top of exactly the state that it has read, so that the old values it prints are true. */
async function change(
  client: Client,
  route: string,
  method: string,
  query: Record<string, string>,
  bodyOf: (state: State) => unknown,
  mustApply?: string,
): Promise<Report> {
  for (;;) {
    const before = await client<State>("state");
    const url = `${route}?${new URLSearchParams(query).toString()}`;
    const request = { method, body: bodyOf(before), ifMatch: before.version };
    const hasRefused = refusedOf(before).length > 0;
    try {
      // The service judges only what a write changes, so it would store a refused value again.
      if (mustApply && hasRefused && isEqual(await client(`${url}&check`, request), before.overrides))
        assertApplied(before, mustApply);
      await client(url, request);
    } catch (error) {
      if (error instanceof Conflict) continue;
      throw error;
    }
    const version = before.version + 1;
    const after = await client<State>("state");
    assertApplied(after, mustApply);
    const note = refusalNote(refusedOf(after), (after as Partial<State>).refused?.count);
    if (note) print(process.stderr, note);
    const changes = listChanges(valuesOf(before), valuesOf(after));
    const rows = changes.map((each) => [
      printable(each.path),
      `${show(each.old)} → ${paint("green", show(each.new))}`,
    ]);
    const unchanged = hasRefused
      ? "No value has changed in this build. One may have in another."
      : "No value has changed.";
    return {
      data: { ok: true, version, changes },
      text: `Version ${version}\n${table(rows) || `  ${unchanged}`}`,
    };
  }
}

export const setCommand: Command = command({
  name: "set",
  description: "Override a value in a running service",
  example: 'signalconf set api.retries 5 -m "The API is flaky today"',
  args: {
    key: KEY,
    value: {
      type: "positional",
      required: true,
      description: "Text, converted to the key's type. Put -- before one that starts with a dash",
    },
    ...MESSAGE,
    force: {
      type: "boolean",
      description: "Admit a key that the app does not have. Every visitor can read it",
    },
    ...SERVICE_FLAGS,
  },
  run: ({ key, value, message = "", force, url }) =>
    change(
      clientOf(url),
      "overrides",
      "PATCH",
      { message, ...(force && { force: "" }) },
      (state) => {
        const { path, isTyped } = pathOf(state, key);
        const isText = state.keys.some((each) => each.path.join(".") === key && each.type === "string");
        if (isTyped && !isText && !value.trim())
          throw new UsageError(
            `${key} is not text, so it cannot be empty. To remove its override: signalconf unset ${key}`,
          );
        return patchOf(path, isTyped ? value : parseUnknown(value));
      },
      key,
    ),
});

export const unsetCommand: Command = command({
  name: "unset",
  description: "Remove an override from a running service",
  example: "signalconf unset api.retries",
  args: { key: KEY, ...MESSAGE, ...SERVICE_FLAGS },
  run: ({ key, message = "", url }) =>
    change(clientOf(url), "overrides", "PATCH", { message }, (state) => {
      const { path } = pathOf(state, key);
      if (valueAt(state.overrides, path) === undefined)
        throw new UsageError(`${key} has no override. See them with: signalconf get`);
      if (Array.isArray(valueAt(state.overrides, path.slice(0, -1))))
        throw new UsageError(`An array is overridden whole: signalconf unset ${path.slice(0, -1).join(".")}`);
      return patchOf(path, null);
    }),
});

export const rollbackCommand: Command = command({
  name: "rollback",
  description: "Store an earlier version of the overrides as a new one",
  example: "signalconf rollback 41",
  args: {
    version: {
      type: "positional",
      required: true,
      description: "A version of the history, or 0 for no overrides",
    },
    ...MESSAGE,
    ...SERVICE_FLAGS,
  },
  run: ({ version, message, url }) => {
    const body = { version: wholeNumber(version, "the version"), message };
    return change(clientOf(url), "rollback", "POST", {}, () => body);
  },
});
