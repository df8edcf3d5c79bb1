import { resolve } from "node:path";
import { displayName, editorSchema, isFile, readText } from "@signalconf/node";
import { writeProjectTypes } from "@signalconf/plugin";
import { type Command, command, JSON_FLAG, UsageError } from "../terminal/command.ts";
import { writeOutput } from "../terminal/write-output.ts";
import { ENVIRONMENT_FLAGS, viewOf } from "./project-view.ts";

export const typesCommand: Command = command({
  name: "types",
  description: "Write signalconf.d.ts without a build",
  example: "signalconf types --json-schema config.editor.json",
  args: {
    out: {
      type: "string",
      valueHint: "FILE",
      description: "The types file, if the bundler's config sets `dts`",
    },
    "json-schema": {
      type: "string",
      valueHint: "FILE",
      description: "Also write a JSON Schema, for completion in config.json",
    },
    mode: ENVIRONMENT_FLAGS.mode,
    ...JSON_FLAG,
  },
  async run({ out, "json-schema": schemaFile }, context) {
    const view = viewOf(context);
    if (
      schemaFile &&
      isFile(schemaFile) &&
      !/^\s*$|"\$schema":\s*"https?:\/\/json-schema\.org/.test(readText(schemaFile, schemaFile)!)
    )
      throw new UsageError(`${schemaFile} is not a JSON Schema, and would be lost: name another file.`);
    const inRoot = writeProjectTypes(view.host, out && displayName(view.root, resolve(out)), view.options);
    const types = inRoot && displayName(process.cwd(), resolve(view.root, inRoot));
    if (schemaFile !== undefined)
      writeOutput(schemaFile, `${JSON.stringify(await editorSchema(view), null, 2)}\n`);
    const written = [types, schemaFile].filter(Boolean);
    return {
      data: { ok: true, written },
      text: written[0] ? `Wrote ${written.join(", ")}.` : "The `dts` option is off, so nothing was written.",
    };
  },
});
