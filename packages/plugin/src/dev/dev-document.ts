import { join } from "node:path";
import { type ConfigError, fileOfUrl, isError, rulesUrl, stripPrefix, type Tree } from "@signalconf/core";
import {
  cleanDocument,
  displayName,
  fileSource,
  isFile,
  leftOutWarning,
  parseDocumentFile,
  privateTest,
  splitPrivate,
  unknownKeysWarning,
} from "@signalconf/node";
import type { Connect, ResolvedConfig } from "vite";
import type { Inputs } from "../inputs/inputs.ts";
import { privateKeysIn } from "../inputs/private-inputs.ts";
import { resolveNow } from "../inputs/planned-sources.ts";
import { filesOf, publicFile } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";

/** Vite's rule for the keys of `server.proxy`. */
export const isProxied = (url: string, { server }: ResolvedConfig): boolean =>
  Object.keys(server.proxy ?? {}).some(
    (key) => (key.startsWith("^") && new RegExp(key).test(url)) || url.startsWith(key),
  );

/** Names the private and the unknown keys in the documents of the public folder. */
export function warnOfDocuments(
  { host, plan }: Project,
  search: string,
  { inputs, locators, schema }: Inputs,
): void {
  const { sources, strip, keepText, keepDots } = plan(search);
  const { layers } = resolveNow(
    inputs.map(({ name, values = {}, variables }, index) =>
      stripPrefix(
        { name, untyped: !!variables, keepText, keepDots, locate: locators[index], load: () => values },
        variables ? [] : strip,
      ),
    ),
  ).attempted;
  const others = layers.filter((_, index) => sources[index]!.kind !== "fetch");
  for (const [index, layer] of layers.entries()) {
    if (others.includes(layer)) continue;
    const { leftOut } = inputs[index]!;
    if (leftOut) host.warn(leftOutWarning(leftOut, layer));
    const unknown = unknownKeysWarning(layer, others, { schema: schema?.schema });
    if (unknown) host.warn(unknown);
  }
}

/** The document at `path` less its private keys, or nothing if it may go out as it is. The watcher may not have seen it yet. */
export function publicPart(
  { options, plan }: Project,
  search: string,
  read: Inputs,
  path: string,
): Tree | ConfigError | undefined {
  const isPrivate = privateTest(privateKeysIn(read, options));
  if (!isPrivate) return undefined;
  const values = fileSource(path, path, parseDocumentFile).load();
  if (isError(values)) return values;
  const { kept, found } = splitPrivate(values, isPrivate, plan(search).strip);
  return found.length > 0 ? kept : undefined;
}

/**
 * Answers for a document where the dev server's own answer would mislead. `searches` are the plans in use, and
 * `standIn` gives what goes out in place of a file: its public part, its last good values while a file of its plan
 * is broken, or the error if nothing has been good yet, since then nobody knows which keys are private.
 */
export function documentMiddleware(
  config: ResolvedConfig,
  project: Project,
  searches: () => Iterable<string>,
  standIn: (search: string, index: number, path: string) => Tree | ConfigError | undefined,
): Connect.NextHandleFunction {
  const { host } = project;
  const basePath = host.basePath ?? "/";
  return (request, response, next) => {
    const asked = request.originalUrl ?? request.url!;
    for (const search of searches())
      for (const [index, source] of project.plan(search).sources.entries()) {
        if (source.kind !== "fetch") continue;
        const file = publicFile(source.url, basePath);
        if (!file) continue;
        const url = new URL(source.url, `http://localhost${basePath}`);
        if (asked.split("?", 1)[0] !== url.pathname || isProxied(asked, config)) continue;
        const path = filesOf(source, host).find(isFile);
        const values = path && standIn(search, index, path);
        if (isError(values)) {
          response.writeHead(503).end();
          return;
        }
        const own = url.pathname + url.search;
        const isAsApp = asked === own || asked === rulesUrl(own);
        if (!values && !isAsApp) continue;
        const text = values
          ? JSON.stringify(values)
          : path && cleanDocument(path, displayName(host.root, path));
        if (text) {
          response.writeHead(200, { "content-type": "application/json", "cache-control": "no-cache" });
          response.end(text);
          return;
        }
        // Vite serves the project's root too, so the defaults would pass for the document and outrank the environment.
        if (!path && isFile(join(host.root, fileOfUrl(file)))) {
          response.writeHead(404).end();
          return;
        }
      }
    next();
  };
}
