import { join } from "node:path";
import { fileOfUrl, isFullUrl } from "@signalconf/core";
import { type Environment, readEnvironment } from "@signalconf/node";
import { envFilesOf, type Host } from "./host.ts";
import type { PlannedSource } from "./plan.ts";

/** The file of the public folder that a URL names, less the app's base. */
export const publicFile = (url: string, basePath: string): string | undefined =>
  isFullUrl(url) || url.startsWith("//")
    ? undefined
    : url.startsWith(basePath)
      ? url.slice(basePath.length)
      : url;

/** The files that the environment or a document is read from, if they are there. */
export function filesOf(source: PlannedSource, host: Host): string[] {
  if (source.kind === "environment") return envFilesOf(host);
  const file = source.kind === "fetch" && publicFile(source.url, host.basePath ?? "/");
  return file && host.publicDir ? [join(host.publicDir, fileOfUrl(file))] : [];
}

/** The bundler's .env files under the real environment. */
export const environmentOf = (host: Host): Environment =>
  readEnvironment(filesOf({ kind: "environment" }, host), host.root, host.variables?.());
