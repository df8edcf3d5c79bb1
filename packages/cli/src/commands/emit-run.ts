import { emit, type EmitOptions } from "@signalconf/node";
import { printable } from "@signalconf/server";
import { JSON_FLAG, type Report } from "../terminal/command.ts";
import { paint, table } from "../terminal/terminal.ts";

/** The flags of every command that reads a built folder. */
export const DEPLOYMENT_FLAGS = {
  from: {
    type: "string",
    valueHint: "FILE",
    description: "Read this document in place of the folder's own, as for a read-only mount",
  },
  "import-path": {
    type: "string",
    valueHint: "ALIAS",
    description: "Which config to take from a build that has several",
  },
} as const;

export const SCHEMA_FLAG = {
  schema: {
    type: "string",
    valueHint: "FILE",
    description: "The schema file, if it is not where the build found it",
  },
} as const;

const BASE_FLAG = {
  base: {
    type: "string",
    valueHint: "URL",
    description: "Where the folder is served, such as /shop/, if the build's base is a CDN",
  },
} as const;

export const EMIT: {
  name: string;
  description: string;
  flags: typeof DEPLOYMENT_FLAGS & typeof BASE_FLAG & typeof JSON_FLAG;
} = {
  name: "emit",
  description: "Configure a finished build from its config.json and the environment",
  flags: { ...DEPLOYMENT_FLAGS, ...BASE_FLAG, ...JSON_FLAG },
};

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

export async function runEmit(options: EmitOptions): Promise<Report> {
  const result = await emit(options);
  const { checkedWith, keys, written } = result;
  const rows = keys.map(({ path, value, source }) => [
    printable(path),
    shorten(printable(JSON.stringify(value))),
    paint("dim", `from ${printable(source)}`),
  ]);
  const files = written.filter((file) => !file.endsWith(".emitted"));
  const lines = [
    `Checked with ${checkedWith}.`,
    keys[0] ? table(rows) : "  No key is set, so the app runs on its built values.",
    files[0] ? `Wrote ${files.join(", ")}.` : "Every file was up to date.",
  ];
  return { data: { ok: true, ...result }, text: lines.join("\n") };
}
