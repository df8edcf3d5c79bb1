// The generated modules of an app with rules.
import { join } from "node:path";
import { sourceError } from "@signalconf/core";
import { displayName, isFile } from "@signalconf/node";
import type { FrameworkHost, Writer } from "../generate/writer.ts";
import type { Project } from "../project/project.ts";
import type { Router } from "./app-files.ts";
import { type NextApp, RUNTIME } from "./stubs.ts";

const EXTENSIONS = ["ts", "js", "mts", "mjs"];

/** Where the function from a request to its context may lie. */
export const contextFiles = (root: string): string[] =>
  [root, join(root, "src")].flatMap((folder) =>
    EXTENSIONS.map((extension) => join(folder, `config-context.${extension}`)),
  );

export function warnOfUnusedContext({ root, exportsTo }: NextApp, { options, host }: Project): void {
  const file = contextFiles(root).find(isFile);
  if (!file || (options.rules && !exportsTo)) return;
  const reason = options.rules
    ? "an exported app has no requests. Call setContext() in the browser."
    : "rules are off. Give withConfig the option `rules: true`.";
  host.warn(`${displayName(root, file)} is not used, since ${reason}`);
}

/** How stores with rules differ under Next. */
export const visitorHost: Pick<FrameworkHost, "idCode" | "visitorSourceCode"> = {
  idCode: (w) => w.runtime("cookieId"),
  visitorSourceCode: (w, options = "") =>
    w.target.runs === "browser"
      ? w.call("visitedSource", options)
      : `${w.named("nextVisitorSource", RUNTIME)}()`,
};

export const rulesAreOff = (specifier: string): Error =>
  sourceError("usage", specifier, "rules are off: give withConfig the option `rules: true`");

/** `~config/next/app` or `~config/next/pages`. `server` is the specifier of `~config/server`. */
export function routerModule(w: Writer, router: Router, app: NextApp, server: string): string {
  const { rules } = w.options;
  const file = !app.exportsTo && contextFiles(app.root).find(isFile);
  const settings = [
    `serverStore: ${w.named("store", server)}`,
    `makesId: ${typeof rules !== "object" || rules.anonymousId !== false}`,
    ...(file ? [`contextFile: ${w.file(file, "contextFile")}`] : []),
  ];
  const given = [`{ ${settings.join(", ")} }`];
  if (router === "app" && !app.exportsTo) {
    const [headers, cookies] = [w.named("headers", "next/headers"), w.named("cookies", "next/headers")];
    given.push(`{ ${headers}, ${cookies}, ${w.named("connection", "next/server")} }`);
  }
  return `export const { getConfig, getVisit } = ${w.named(`${router}Router`, RUNTIME)}(${given.join(", ")});`;
}
