// Built into one file with all that it imports, for `signalconf emit --standalone`.
import { EMIT, runEmit } from "./commands/emit-run.ts";
import { command, execute } from "./terminal/command.ts";

const emitCommand = command({
  ...EMIT,
  example: "CONFIG_API_URL=https://api.example.com node emit.mjs dist",
  args: {
    dir: { type: "positional", required: true, description: "The output folder of the build" },
    ...EMIT.flags,
  },
  run: ({ dir, from, base, "import-path": importPath }, { warn }) =>
    runEmit({ folder: dir, from, base, importPath, warn }),
});

process.exitCode = await execute(emitCommand, process.argv.slice(2));
