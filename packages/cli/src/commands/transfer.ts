import { basename } from "node:path";
import { ConfigError, isEqual, leafPaths, mergeTrees, type Tree, valueAt } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import {
  type Entry,
  type Exported,
  exportText,
  isReplaceable,
  publicFolderOf,
  readExport,
} from "../client/export-file.ts";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { DRY_RUN_FLAG, MESSAGE_FLAG, writeOverrides } from "../client/write-overrides.ts";
import { type Command, command, UsageError } from "../terminal/command.ts";
import { writeOutput } from "../terminal/write-output.ts";

export const exportCommand: Command = command({
  name: "export",
  description: "Write the overrides of a running service to a file",
  example: "signalconf export overrides.json --url https://staging.shop.example",
  args: {
    file: { type: "positional", required: true, description: "The JSON file to write" },
    force: { type: "boolean", description: "Replace a file that is not an export" },
    ...SERVICE_FLAGS,
  },
  async run({ file, force, url }) {
    if (!force && !isReplaceable(file))
      throw new UsageError(`'${file}' is not an export. Name another file, or replace it with --force.`);
    const client = clientOf(url);
    const { name } = await client<State>("state");
    const [entry = { version: 0, values: {} }] = await client<Entry[]>("history?limit=1");
    const published = entry.serverOnly?.length ? publicFolderOf(file) : undefined;
    if (published)
      throw new UsageError(
        `The export holds overrides of server-only keys, and every visitor can read ${published}. Name a file outside that folder.`,
      );
    writeOutput(file, exportText(entry, name));
    const count = leafPaths(entry.values).length;
    return {
      data: { ok: true, file, version: entry.version, count },
      text: printable(
        `Wrote version ${entry.version} to ${file}, with ${count} override${count === 1 ? "" : "s"}.`,
      ),
    };
  },
});

/** The overrides to store. Throws if this service would publish one that was server-only where it came from. */
function overridesFor(
  { serverOnly = [], overrides }: State,
  { values, serverValues }: Exported,
  file: string,
): Tree {
  const isServerOnly = (path: string[]): boolean =>
    serverOnly.some((known) => known.every((key, index) => key === path[index]));
  // An override that stays as it is keeps its place in the storage.
  const isKept = (path: string[]): boolean => isEqual(valueAt(overrides, path), valueAt(serverValues, path));
  const issues = leafPaths(serverValues)
    .filter((path) => !isServerOnly(path) && !isKept(path))
    .map((path) => ({
      path: path.join("."),
      message:
        "was server-only where it was exported, and is not here: deploy the build that has it first, or remove it from the file",
      source: file,
    }));
  if (issues.length > 0) throw new ConfigError("invalid", issues);
  return mergeTrees(values, serverValues);
}

export const importCommand: Command = command({
  name: "import",
  description: "Replace the overrides of a running service with those of a file, as one version",
  example: "signalconf import overrides.json --dry-run",
  args: {
    file: {
      type: "positional",
      required: true,
      description: "A file that export wrote, or a JSON object of overrides",
    },
    ...DRY_RUN_FLAG,
    ...MESSAGE_FLAG,
    force: {
      type: "boolean",
      description: "Admit keys that the app does not have. Every visitor can read them",
    },
    ...SERVICE_FLAGS,
  },
  run({ file, message = `Import ${basename(file)}`, force, url, "dry-run": isDryRun }, { warn }) {
    const exported = readExport(file);
    return writeOverrides(clientOf(url), {
      route: "overrides",
      method: "PUT",
      bodyOf: (state) => overridesFor(state, exported, file),
      message,
      force,
      isDryRun,
      warn,
    });
  },
});
