import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { sourceError } from "@signalconf/core";
import { projectPrivateKeys, projectSchema, replaceFiles } from "@signalconf/node";
import { type Command, command, UsageError } from "../terminal/command.ts";
import { EMIT, runEmit, SCHEMA_FLAG } from "./emit-run.ts";

function writeStandalone(file: string): void {
  const script = readFileSync(createRequire(import.meta.url).resolve("signalconf/internal/standalone"));
  try {
    replaceFiles(new Map([[file, script]]));
  } catch (cause) {
    throw sourceError(
      "usage",
      file,
      `cannot write (${(cause as NodeJS.ErrnoException).code}): name a file in a writable folder`,
      { cause },
    );
  }
}

export const emitCommand: Command = command({
  ...EMIT,
  example: "CONFIG_API_URL=https://api.example.com signalconf emit dist",
  args: {
    dir: { type: "positional", required: false, description: "The output folder of the build" },
    ...EMIT.flags,
    ...SCHEMA_FLAG,
    standalone: {
      type: "string",
      valueHint: "FILE",
      description: "Instead, write one .mjs file that does this with no dependencies",
    },
  },
  async run({ dir, from, base, schema, standalone, "import-path": importPath }, { warn }) {
    if (standalone) {
      writeStandalone(standalone);
      return {
        data: { ok: true, written: [standalone] },
        text: `Wrote ${standalone}. Run it as: node ${standalone} ${dir ?? "DIR"}`,
      };
    }
    if (!dir) throw new UsageError("Name the output folder of the build, such as dist.");
    const findSchema = projectSchema(schema, warn);
    return runEmit({
      folder: dir,
      from,
      base,
      importPath,
      findSchema,
      findPrivate: projectPrivateKeys(warn),
      warn,
    });
  },
});
