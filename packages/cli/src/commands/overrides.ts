import { valueAt } from "@signalconf/core";
import type { State } from "@signalconf/server";
import { rulesSetting, stillSetNotes } from "../client/rules/rule-state.ts";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { KEY, patchOf, pathOf, settingOf, VALUE } from "../client/service-state.ts";
import { FORCE_FLAG, MESSAGE_FLAG, writeOverrides } from "../client/write-overrides.ts";
import { type Command, command, UsageError, wholeNumber } from "../terminal/command.ts";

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
    value: VALUE,
    ...MESSAGE_FLAG,
    ...FORCE_FLAG,
    ...SERVICE_FLAGS,
  },
  run: ({ key, value, message, force, url }, { warn }) =>
    writeOverrides(clientOf(url), {
      route: "overrides",
      method: "PATCH",
      message,
      force,
      bodyOf: (state) => settingOf(state, key, value, `To remove its override: signalconf unset ${key}`),
      notesOf: (state) => stillSetNotes(key, rulesSetting(state, key)),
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
      notesOf: (state) => stillSetNotes(key, rulesSetting(state, key)),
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
