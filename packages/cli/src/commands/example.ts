import { envExample, EXAMPLE_HEADER, isFile, readText } from "@signalconf/node";
import { type Command, command, JSON_FLAG, UsageError } from "../terminal/command.ts";
import { writeOutput } from "../terminal/write-output.ts";
import { DEFINITION_FLAG, viewOf } from "./project-view.ts";

export const exampleCommand: Command = command({
  name: "example",
  description: "Write .env.example from the defaults and the schema",
  example: "signalconf example --check",
  args: {
    check: { type: "boolean", description: "Write nothing, and fail if the file is out of date" },
    out: { type: "string", valueHint: "FILE", description: "Default: .env.example" },
    force: { type: "boolean", description: "Replace a file that was written by hand" },
    ...DEFINITION_FLAG,
    ...JSON_FLAG,
  },
  async run({ check, force, out: file = ".env.example" }, context) {
    const text = await envExample(viewOf(context));
    const old = isFile(file) ? readText(file, file)?.replaceAll("\r\n", "\n") : undefined;
    if (old === text) return { data: { ok: true, file, written: [] }, text: `${file} is up to date.` };
    if (check) {
      const message = `${file} is ${old === undefined ? "missing" : "out of date"}: run this command without --check.`;
      return { data: { ok: false, file, message }, text: message, failed: true };
    }
    if (old?.trim() && !old.startsWith(EXAMPLE_HEADER) && !force)
      throw new UsageError(
        `${file} was written by hand. Replace it with --force, or name another file with --out.`,
      );
    writeOutput(file, text);
    return { data: { ok: true, file, written: [file] }, text: `Wrote ${file}.` };
  },
});
