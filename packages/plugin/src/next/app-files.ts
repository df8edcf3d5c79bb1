// The files of a Next app that `init` writes and `withConfig` looks for.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile, readText } from "@signalconf/node";
import { ROUTE } from "../runtime/next/next-route.ts";

export type Router = "app" | "pages";

/** Next's default for `pageExtensions`. */
export const PAGE_EXTENSIONS: string[] = ["tsx", "ts", "jsx", "js"];

export const METHODS: string[] = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** The folder of a router, if the app has one. Next prefers the root to `src`. */
export const routerFolder = (root: string, router: Router): string | undefined =>
  [join(root, router), join(root, "src", router)].find((folder) => existsSync(folder));

/** The route file of a router in `folder`, less its extension. */
export const routeStem = (folder: string, router: Router): string =>
  join(folder, router === "app" ? `${ROUTE}/route` : ROUTE);

export const instrumentationStem = (folder: string): string => join(dirname(folder), "instrumentation");

export const routeLines = (router: Router, importPath: string): string[] =>
  router === "app"
    ? [`export { ${METHODS.join(", ")} } from "${importPath}/next/route";`]
    : [
        `export { apiRoute as default } from "${importPath}/next/route";`,
        "export const config = { api: { bodyParser: false, externalResolver: true, responseLimit: false } };",
      ];

export const registerLine = (importPath: string): string =>
  `export { register } from "${importPath}/next/instrumentation";`;

export const findFile = (stem: string, extensions: string[]): string | undefined =>
  extensions.map((extension) => `${stem}.${extension}`).find(isFile);

/** Whether the file at `path` imports what `withConfig` generates for Next's server. */
export function importsNextModule(path: string | undefined, importPath: string): boolean {
  const code = path && readText(path, path)?.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, "");
  return [`"`, `'`].some((quote) => code?.includes(`${quote}${importPath}/next/`));
}
