import { join } from "node:path";
import { fileOfUrl, type Tree } from "@signalconf/core";
import { cleanDocument, displayName, isFile } from "@signalconf/node";
import type { Connect, ResolvedConfig } from "vite";
import { filesOf, publicFile } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";

/** Vite's rule for the keys of `server.proxy`. */
export const isProxied = (url: string, { server }: ResolvedConfig): boolean =>
  Object.keys(server.proxy ?? {}).some(
    (key) => (key.startsWith("^") && new RegExp(key).test(url)) || url.startsWith(key),
  );

/**
 * Answers for a document where the dev server's own answer would mislead. `searches` are the plans in use, and
 * `standIn` gives a source's last good values while a file of its plan is broken.
 */
export function documentMiddleware(
  config: ResolvedConfig,
  project: Project,
  searches: () => Iterable<string>,
  standIn: (search: string, index: number) => Tree | undefined,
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
        if (asked !== url.pathname + url.search || isProxied(asked, config)) continue;
        const path = filesOf(source, host).find(isFile);
        const values = path && standIn(search, index);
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
