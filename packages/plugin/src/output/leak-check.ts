import { rmSync } from "node:fs";
import { join } from "node:path";
import { ConfigError, type ConfigIssue } from "@signalconf/core";
import { displayName } from "@signalconf/node";
import type { Project } from "../project/project.ts";
import type { ClientOutput } from "./client-output.ts";
import { sensitiveValues } from "./sensitive-values.ts";

/** Shorter values turn up by chance. */
const MIN_LENGTH = 8;

/** JSON in a string, in a source map or in an `eval`. */
const MAX_ESCAPES = 3;

const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v" };
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const character = (code: number): string => String.fromCodePoint(Math.min(code, 0x10ffff));

const unescapeCode = (text: string): string =>
  text.replace(/\\(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g, (_, code: string) =>
    code.length > 1 ? character(parseInt(code.replace(/[ux{}]/g, ""), 16)) : (CONTROLS[code] ?? code),
  );

const unescapeHtml = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]+|\d+)|([a-z]+));/gi, (all, code?: string, name?: string) =>
    code ? character(Number(`0${code}`)) : (ENTITIES[name!] ?? all),
  );

/** Every tool escapes other characters, so the text is unescaped rather than each value escaped. */
function* readingsOf(content: string): Generator<string> {
  for (let text = content, depth = 0; depth <= MAX_ESCAPES; depth++) {
    yield text;
    yield unescapeHtml(text);
    if (!text.includes("\\")) break;
    text = unescapeCode(text);
  }
  // Inline source maps, workers and assets.
  for (const [, data] of content.matchAll(/;base64,([\w+/]+)/g))
    yield* readingsOf(Buffer.from(data!, "base64").toString());
}

/** Throws a `ConfigError` if a file holds a sensitive value, and first removes such files from the disk. */
export function checkLeaks(project: Project, { folder, files, written }: ClientOutput): void {
  const secrets = [...sensitiveValues(project)].filter(([value]) => value.length >= MIN_LENGTH);
  if (secrets.length === 0) return;
  const issues: ConfigIssue[] = [];
  for (const [name, read] of files) {
    const content = read();
    const keys = new Set<string>();
    for (const text of readingsOf(typeof content === "string" ? content : new TextDecoder().decode(content)))
      for (const [value, key] of secrets) if (text.includes(value)) keys.add(key);
    const file = join(folder, name);
    if (keys.size > 0 && written)
      for (const ending of ["", ".gz", ".br", ".zst"]) rmSync(file + ending, { force: true });
    const message = "is sensitive, and its value is in output for browsers: read it in server code alone";
    for (const path of keys) issues.push({ path, message, source: displayName(project.host.root, file) });
  }
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}
