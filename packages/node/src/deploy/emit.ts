import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import {
  changesOf,
  isEqual,
  MAX_BYTES,
  resolveOnce,
  runtimeLayer,
  schemaCheck,
  sourceError,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { replaceFiles } from "../files/replace-files.ts";
import { type Deployment, type DeploymentOptions, openDeployment } from "./deployment.ts";
import { type EmitRecord, recordPath } from "./emit-record.ts";
import { pageTemplate } from "./inline-html.ts";
import { inlinedOf } from "./page-base.ts";

export interface EmitOptions extends DeploymentOptions {
  /** The URL under which the folder is served, for a build whose own base is on another host. */
  base?: string;
}

export interface EmitResult {
  checkedWith: string;
  /** Each key of the written document, and where its value came from. */
  keys: { path: string; value: unknown; source: string }[];
  /** The files that changed, from the folder. */
  written: string[];
}

const TWINS: Record<string, (bytes: Buffer) => Buffer> = {
  ".gz": (bytes) => gzipSync(bytes, { level: 9 }),
  ".br": (bytes) => brotliCompressSync(bytes),
};

const htmlFiles = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : htmlFiles(path);
    return entry.isFile() && /\.html?$/i.test(entry.name) ? [path] : [];
  });

const json = (value: unknown): Buffer => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

function keysOf({ document, environment }: Deployment, values: Tree): EmitResult["keys"] {
  return changesOf({}, values).map(({ path }) => ({
    path: path.join("."),
    value: valueAt(values, path),
    source: environment.locate!(path) ?? document.locate!(path) ?? document.name,
  }));
}

/** Checks a built folder's document with the environment, writes the result and inlines it in the pages. Invalid input changes no file. */
export async function emit(options: EmitOptions): Promise<EmitResult> {
  const deployment = openDeployment({ ...options, refusesPrivate: true });
  const { documentPath, built } = deployment;
  const { attempted, error, answers } = await resolveOnce(deployment.sources, schemaCheck(deployment.checks));
  if (error) throw error;

  const values = runtimeLayer(attempted.layers);
  const text = json(values);
  if (text.length > MAX_BYTES) throw sourceError("too-large", built.document.file, "expected at most 5 MB");
  const base = answers.find(({ source }) => source === deployment.document)!.answer as Tree;
  const record: EmitRecord = { version: 1, base, written: values };
  const contents = new Map([
    [recordPath(documentPath), isEqual(base, values) ? undefined : json(record)],
    [documentPath, text],
  ]);
  const inlined = inlinedOf(built, options);
  for (const path of htmlFiles(options.folder)) {
    // As Latin-1, every byte of the page comes back as it was.
    const page = pageTemplate(readFileSync(path, "latin1"), inlined)?.(values);
    if (page) contents.set(path, Buffer.from(page, "latin1"));
  }
  for (const [path, content] of [...contents])
    for (const [ending, compress] of Object.entries(TWINS))
      if (existsSync(path + ending)) contents.set(path + ending, content && compress(content));

  const changed = new Map(
    [...contents].filter(([path, content]) =>
      existsSync(path) ? !content?.equals(readFileSync(path)) : content,
    ),
  );
  try {
    mkdirSync(dirname(documentPath), { recursive: true });
    replaceFiles(changed);
  } catch (cause) {
    const remedy =
      "the folder must be writable, and a read-only document mounted elsewhere and named with --from";
    throw sourceError(
      "usage",
      options.folder,
      `cannot write (${(cause as NodeJS.ErrnoException).code}): ${remedy}`,
      { cause },
    );
  }
  const written = [...changed.keys()].map((path) => relative(options.folder, path));
  return { checkedWith: deployment.checkedWith, keys: keysOf(deployment, values), written };
}
