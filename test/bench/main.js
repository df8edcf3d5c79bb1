// Runs signalconf and its peers side by side. Name sections to run only those: pnpm bench updates bytes
// With --quick, the sections that have a short form run only 10,000 keys against the main peer, in few rounds.
import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { scratch } from "./scratch.js";

const QUICK_SECTIONS = ["updates", "fetched", "schema", "mounting", "pushes", "rules"];
const SECTIONS = [...QUICK_SECTIONS, "bytes", "first-render", "service", "scale", "start", "memory"];

const { values: options, positionals } = parseArgs({
  options: { quick: { type: "boolean" } },
  allowPositionals: true,
});
const all = options.quick ? QUICK_SECTIONS : SECTIONS;
const chosen = positionals.length > 0 ? positionals : all;
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown) throw new Error(`There is no section "${unknown}". These are: ${SECTIONS.join(", ")}`);

function table(title, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((line) =>
    line.map((cell) =>
      typeof cell === "number" && !Number.isInteger(cell) ? `${+cell.toPrecision(3)}` : `${cell}`,
    ),
  );
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(
    `\n${title}\n\n${lines.map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`).join("\n")}`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const name of chosen) await (await import(`./${name}.js`)).run(table, options);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
