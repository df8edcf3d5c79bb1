import { join, resolve } from "node:path";
import { isError } from "@signalconf/core";
import { configFiles, type FilesSource, serverConfigFiles, stampOf, statOf } from "@signalconf/node";
import type { ViteDevServer } from "vite";
import type { Project } from "../project/project.ts";

/** Tells the server-only file and its layers by identity, since links and letter case give a file many paths. */
function serverFileTest({ host, plan }: Project): (path: string) => boolean {
  const server = serverConfigFiles(plan("").server);
  const open = plan("").sources.flatMap((source) =>
    source.kind === "file" ? configFiles(source.options) : [],
  );
  const layersOf = (source: FilesSource): string[] =>
    source.parts().map(({ name }) => resolve(host.root, name));
  function loadedLayersOf(source: FilesSource): string[] {
    source.load();
    return layersOf(source);
  }
  const stamp = (): string => server.files().map(stampOf).join();
  let read: string | undefined;
  let paths: string[] = [];
  return (path) => {
    const asked = statOf(path);
    if (!asked?.isFile()) return false;
    if (read !== stamp()) {
      // A broken file does not tell its layers from its imports.
      const own = isError(server.load()) ? server.files() : layersOf(server);
      const shared = own.length > 0 ? open.flatMap(loadedLayersOf) : [];
      paths = own.filter((each) => !shared.includes(each));
      read = stamp();
    }
    return paths.map(statOf).some((stats) => stats?.ino === asked.ino && stats.dev === asked.dev);
  };
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

const withoutQuery = (id: string): string => id.replace(/[?#].*/s, "");

/** Keeps the dev server from giving browsers the server-only file. Server code loads it without a request. */
export function guardServerFiles(server: ViteDevServer, project: Project): void {
  const { config } = server;
  const isServerFile = serverFileTest(project);

  // `server.fs.deny` is compiled before the layers are known, and setting it would replace Vite's own list.
  const compiled = config as { fsDenyGlob?: (path: string) => boolean };
  const { fsDenyGlob } = compiled;
  compiled.fsDenyGlob = (path) => fsDenyGlob?.(path) || isServerFile(path);

  // That list is off without `server.fs.strict`, and knows nothing of source maps.
  async function isRefused(url: string): Promise<boolean> {
    const inBase = url.startsWith(config.base) ? url.slice(config.base.length - 1) : url;
    const path = decoded(withoutQuery(inBase))
      .replace(/\.map$/, "")
      .replace(/^\/@id\//, "");
    if ([join(config.root, path), path.replace(/^\/@fs(\/(?=\w:))?/, "")].some(isServerFile)) return true;
    const module = await server.environments.client.pluginContainer.resolveId(path).catch(() => null);
    return !!module && isServerFile(withoutQuery(module.id));
  }

  server.middlewares.use((request, response, next) => {
    isRefused(request.url!).then((refused) => {
      if (!refused) return next();
      response.writeHead(403, { "content-type": "text/plain" });
      response.end(`This file is server-only config. Import ${project.importPath}/server from server code.`);
    }, next);
  });
}
