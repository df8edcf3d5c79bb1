import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { once } from "@signalconf/core";
import { displayName, isFile, type ProjectView } from "@signalconf/node";
import { type BuildSettings, buildSettings, guessHost } from "@signalconf/plugin";
import { type Context, UsageError } from "../terminal/command.ts";
import { hasConfigFile, workspaceMembers } from "../workspace/members.ts";

/** The flags of every command that reads the environment. */
export const ENVIRONMENT_FLAGS = {
  mode: {
    type: "string",
    valueHint: "M",
    description: "Picks .env.M and $M blocks. Default: NODE_ENV, else production",
  },
  "env-file": {
    type: "string",
    valueHint: "FILE",
    description: "Read this in place of the usual .env files. Repeat it for more, lowest first",
  },
} as const;

export const DEFINITION_FLAG = {
  schema: {
    type: "string",
    valueHint: "FILE",
    description: "A module that exports a createEnv definition or result, or the config's schema",
  },
} as const;

/** The project in the working folder, as its build and the flags ask for it. Warns of what only the build can know. */
export function viewOf({ warn, all }: Context): ProjectView & BuildSettings {
  const [mode, schema, files] = [all("mode").at(-1), all("schema").at(-1), all("env-file")];
  if (mode === "") throw new UsageError("--mode needs a name, such as production.");
  const absent = [...files, ...all("schema")].find((file) => !isFile(file));
  if (absent !== undefined)
    throw new UsageError(`'${absent}' ${existsSync(absent) ? "is not a file" : "does not exist"}.`);
  const cwd = process.cwd();
  const build = buildSettings(guessHost(cwd, mode, once(warn)), "this command");
  const { host, doubts } = build;
  for (const doubt of doubts) host.warn(doubt);
  return {
    ...host,
    ...build,
    schema: schema && displayName(host.root, resolve(schema)),
    envFiles: files[0] ? files.map((file) => resolve(file)) : undefined,
    configuredMembers: () =>
      (workspaceMembers(cwd) ?? []).filter((member) => hasConfigFile(join(cwd, member))),
  };
}

/** As `viewOf`, for a command whose answer depends on the mode. Without `--mode`, it warns of a build in another one. */
export function viewInMode(context: Context, command: string): ProjectView & BuildSettings {
  const view = viewOf(context);
  if (context.all("mode").length > 0) return view;
  const doubts = view.modes
    .filter(({ mode }) => mode !== view.mode)
    .map(
      ({ mode, source }) =>
        `${source} sets the mode ${mode}, but this command used ${view.mode}: run signalconf ${command} --mode ${mode}`,
    );
  for (const doubt of doubts) view.warn(doubt);
  return { ...view, doubts: [...view.doubts, ...doubts] };
}
