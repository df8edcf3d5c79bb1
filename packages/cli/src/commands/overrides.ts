import { nest, parseUnknown, valueAt } from "@signalconf/core";
import type { State } from "@signalconf/server";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { KEY, pathOf } from "../client/service-state.ts";
import { MESSAGE_FLAG, writeOverrides } from "../client/write-overrides.ts";
import { type Command, command, UsageError, wholeNumber } from "../terminal/command.ts";

/** An index can only be written as a dotted key, and a key with a dot only by nesting. */
const patchOf = (path: string[], value: unknown): unknown =>
  path.some((key) => key.includes(".")) ? nest(path, value) : { [path.join(".")]: value };

function settingOf(state: State, key: string, value: string): unknown {
  const { path, isTyped } = pathOf(state, key);
  const isText = state.keys.some((each) => each.path.join(".") === key && each.type === "string");
  if (isTyped && !isText && !value.trim())
    throw new UsageError(
      `${key} is not text, so it cannot be empty. To remove its override: signalconf unset ${key}`,
    );
  return patchOf(path, isTyped ? value : parseUnknown(value));
}

function removalOf(state: State, key: string): unknown {
  const { path } = pathOf(state, key);
  if (valueAt(state.overrides, path) === undefined)
    throw new UsageError(`${key} has no override. See them with: signalconf get`);
  if (Array.isArray(valueAt(state.overrides, path.slice(0, -1))))
    throw new UsageError(`An array is overridden whole: signalconf unset ${path.slice(0, -1).join(".")}`);
  return patchOf(path, null);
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
    ...MESSAGE_FLAG,
    force: {
      type: "boolean",
      description: "Admit a key that the app does not have. Every visitor can read it",
    },
    ...SERVICE_FLAGS,
  },
  run: ({ key, value, message, force, url }, { warn }) =>
    writeOverrides(clientOf(url), {
      route: "overrides",
      method: "PATCH",
      message,
      force,
      bodyOf: (state) => settingOf(state, key, value),
      mustApply: key,
      warn,
    }),
});

export const unsetCommand: Command = command({
  name: "unset",
  description: "Remove an override from a running service",
  example: "signalconf unset api.retries",
  args: { key: KEY, ...MESSAGE_FLAG, ...SERVICE_FLAGS },
  run: ({ key, message, url }, { warn }) =>
    writeOverrides(clientOf(url), {
      route: "overrides",
      method: "PATCH",
      message,
      bodyOf: (state) => removalOf(state, key),
      warn,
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
    ...MESSAGE_FLAG,
    ...SERVICE_FLAGS,
  },
  run: ({ version, message, url }, { warn }) => {
    const body = { version: wholeNumber(version, "the version"), message };
    return writeOverrides(clientOf(url), { route: "rollback", method: "POST", bodyOf: () => body, warn });
  },
});
