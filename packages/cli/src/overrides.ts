import { changesOf, isWithin, nest, parseUnknown, valueAt } from "@signalconf/core";
import type { State, Version } from "@signalconf/server";
import { type Command, command, paint, type Report, table, UsageError } from "./command.ts";
import { type Client, clientOf, Conflict, SERVICE_FLAGS } from "./service-client.ts";

const KEY = {
  type: "positional",
  required: true,
  description: "A dotted path, such as api.retries",
} as const;
const MESSAGE = { message: { type: "string", alias: "m", description: "Why, for the history" } } as const;

const show = (value: unknown): string => (value === undefined ? "(unset)" : JSON.stringify(value));
const valuesOf = ({ keys }: State): Record<string, unknown> =>
  Object.fromEntries(keys.map(({ path, value }) => [path.join("."), value]));
const describe = (before: unknown, after: unknown): { path: string; old: unknown; new: unknown }[] =>
  changesOf(before, after).map((change) => ({
    path: change.path.join("."),
    old: change.before,
    new: change.written,
  }));

/** The key's path as the service has it, since a key may hold a dot itself, and what lies below it. */
function pathOf({ keys }: State, key: string): { path: string[]; isTyped: boolean } {
  const found = keys.find(({ path }) => isWithin(key, path.join(".")));
  if (!found)
    return { path: key.split("."), isTyped: keys.some(({ path }) => isWithin(path.join("."), key)) };
  const rest = key.slice(found.path.join(".").length).split(".").slice(1);
  return {
    path: [...found.path, ...rest],
    isTyped: found.type === "array" || (found.type !== "any" && !rest.length),
  };
}

/** An index can only be written as a dotted key, and a key with a dot only by nesting. */
const patchOf = (path: string[], value: unknown): unknown =>
  path.some((key) => key.includes("."))
    ? nest(path, value)
    : { [path.join(".")]: value };

/** Writes on top of exactly the state that it has read, so that the old values it prints are true. */
async function change(
  client: Client,
  route: string,
  method: string,
  query: Record<string, string>,
  bodyOf: (state: State) => unknown,
): Promise<Report> {
  for (;;) {
    const before = await client<State>("state");
    try {
      await client(`${route}?${new URLSearchParams(query).toString()}`, {
        method,
        body: bodyOf(before),
        ifMatch: before.version,
      });
    } catch (error) {
      if (error instanceof Conflict) continue;
      throw error;
    }
    const version = before.version + 1;
    const changes = describe(valuesOf(before), valuesOf(await client<State>("state")));
    const rows = changes.map((each) => [each.path, `${show(each.old)} → ${paint("green", show(each.new))}`]);
    return {
      data: { ok: true, version, changes },
      text: `Version ${version}\n${table(rows) || "  No value has changed."}`,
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
    force: { type: "boolean", description: "Admit a key that the app does not have" },
    ...SERVICE_FLAGS,
  },
  run: ({ key, value, message = "", force, url }) =>
    change(clientOf(url), "overrides", "PATCH", { message, ...(force && { force: "" }) }, (state) => {
      const { path, isTyped } = pathOf(state, key);
      const isText = state.keys.some((each) => each.path.join(".") === key && each.type === "string");
      if (isTyped && !isText && !value.trim())
        throw new UsageError(
          `${key} is not text, so it cannot be empty. To remove its override: signalconf unset ${key}`,
        );
      return patchOf(path, isTyped ? value : parseUnknown(value));
    }),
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

function wholeNumber(text: string, name: string): number {
  if (/^\d+$/.test(text)) return +text;
  throw new UsageError(`Expected ${name} to be a whole number, got '${text}'.`);
}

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

export const getCommand: Command = command({
  name: "get",
  description: "Show the values of a running service",
  example: "signalconf get api.retries",
  args: { key: { ...KEY, required: false }, ...SERVICE_FLAGS },
  async run({ key, url }) {
    const state = await clientOf(url)<State>("state");
    const leaf = key && state.keys.find(({ path }) => isWithin(key, path.join(".")));
    if (key && leaf) {
      const value = valueAt(leaf.value, pathOf(state, key).path.slice(leaf.path.length));
      return {
        data: { ok: true, version: state.version, key, value },
        text: typeof value === "string" ? value : show(value),
      };
    }
    const keys = state.keys
      .map(({ path, value, sources }) => ({ path: path.join("."), value, source: sources.at(-1)?.source }))
      .filter(({ path }) => !key || isWithin(path, key));
    if (key && !keys[0]) throw new UsageError(`The config has no key ${key}. List them with: signalconf get`);
    const rows = keys.map(({ path, value, source }) => [
      path,
      show(value),
      paint("dim", source ? `from ${source}` : ""),
    ]);
    return { data: { ok: true, version: state.version, keys }, text: table(rows) };
  },
});

export const historyCommand: Command = command({
  name: "history",
  description: "List the versions of a running service's overrides, newest first",
  example: "signalconf history --limit 5",
  args: {
    limit: { type: "string", valueHint: "N", default: "20", description: "How many to list, up to 999" },
    before: { type: "string", valueHint: "N", description: "List only versions below this one" },
    ...SERVICE_FLAGS,
  },
  async run({ limit, before, url }) {
    const count = Math.min(wholeNumber(limit, "--limit"), 999);
    const query = `limit=${count + 1}${before ? `&before=${wholeNumber(before, "--before")}` : ""}`;
    const found = await clientOf(url)<Version[]>(`history?${query}`);
    const versions = found.slice(0, count);
    const blocks = versions.map(({ version, time, message, values }, index) => {
      const rows = describe(found[index + 1]?.values ?? {}, values).map((each) => [
        each.path,
        `${show(each.old)} → ${show(each.new)}`,
      ]);
      // Another person's message must not steer this terminal.
      return `${paint("bold", `${version}`)}  ${time}  ${message.replace(/\p{Cc}/gu, " ")}\n${table(rows)}`.trimEnd();
    });
    return { data: { ok: true, versions }, text: blocks.join("\n") || "Nothing has been stored yet." };
  },
});
