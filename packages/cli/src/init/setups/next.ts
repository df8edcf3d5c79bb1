import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile, readOptions } from "@signalconf/node";
import {
  findFile,
  importsNextModule,
  instrumentationStem,
  PAGE_EXTENSIONS,
  registerLine,
  routeLines,
  routerFolder,
  routeStem,
} from "@signalconf/plugin";
import {
  inLayout,
  inPagesApp,
  newPagesApp,
  type Place,
  registerLines,
  scriptLines,
  withRegister,
  withScript,
} from "./next-edits.ts";
import type { Setup, Step } from "./setup.ts";
import { change } from "./steps.ts";

/** What next.config says in plain strings. It cannot be run here. */
function settingsIn(text: string): { importPath?: string; extensions: string[] } {
  const list = /\bpageExtensions\s*:\s*\[([^\]]*)\]/.exec(text)?.[1] ?? "";
  const named = [...list.matchAll(/["']([\w.]*[jt]sx?)["']/g)].map(([, extension]) => extension!);
  return {
    importPath: /\bimportPath\s*:\s*["']([^"']+)["']/.exec(text)?.[1],
    extensions: named.length > 0 ? named : PAGE_EXTENSIONS,
  };
}

/** The topmost layouts below `folder`. With route groups or `[locale]` they lie deeper, and may be several. */
function rootLayouts(folder: string, extensions: string[]): string[] {
  const own = findFile(join(folder, "layout"), extensions);
  if (own) return [own];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("_"))
    .flatMap(({ name }) => rootLayouts(join(folder, name), extensions));
}

const hasPages = (folder: string): boolean =>
  readdirSync(folder).some((name) => name !== "api" && !name.startsWith("."));

const create = (path: string, lines: string[]): Step => ({
  path,
  action: "create",
  text: `${lines.join("\n")}\n`,
});

const PROXY_LINES = [
  "// If this file redirects, rewrites or asks for a login, start its function with this line.",
  "// Browsers fetch /config.json, and the service under /_signalconf/ checks its own token.",
  String.raw`if (/^\/(config\.json$|_signalconf(\/|$))/.test(request.nextUrl.pathname)) return;`,
];

/** What a proxy does cannot be told from its text, so each that does not name the service is pointed out. */
function proxySteps(folder: string, extensions: string[]): Step[] {
  return ["proxy", "middleware"]
    .flatMap((name) => findFile(join(folder, name), extensions) ?? [])
    .filter((path) => !readFileSync(path, "utf8").includes("_signalconf"))
    .map((path) => ({ path, action: "ask", lines: PROXY_LINES }));
}

/** `<ConfigScript />` in each root layout or in `_app`, the route file, and the instrumentation. */
export const nextSetup: Setup = ({ tool, configFile }, { root }) => {
  if (tool.name !== "Next") return [];
  const [app, pages] = [routerFolder(root, "app"), routerFolder(root, "pages")];
  const folder = app ?? pages;
  if (!folder) return [];
  const { extensions, ...given } = settingsIn(configFile ? readFileSync(join(root, configFile), "utf8") : "");
  const importPath = given.importPath ?? readOptions({}, root)[0].importPath ?? "~config";
  const isTyped = isFile(join(root, "tsconfig.json"));

  /** The path of a new file, with the first of `endings` that Next takes. */
  function pathOf(stem: string, endings: string[]): string {
    const fitting = endings.flatMap((ending) =>
      extensions.filter((each) => `.${each}`.endsWith(`.${ending}`)),
    );
    return `${stem}.${fitting[0] ?? extensions[0]!}`;
  }
  function moduleStep(stem: string, lines: string[], edit: (text: string) => string | undefined): Step {
    const path = findFile(stem, extensions);
    if (!path) return create(pathOf(stem, isTyped ? ["ts", "tsx"] : ["js", "jsx"]), lines);
    return importsNextModule(path, importPath) ? { path, action: "keep" } : change(path, edit, lines);
  }
  const scriptStep = (path: string, place: Place): Step =>
    change(path, (text) => withScript(text, importPath, place), scriptLines(importPath));
  // Not `_document`, after each change of whose imports Next reloads the page.
  function pagesStep(stem: string): Step {
    const path = findFile(stem, extensions);
    return path
      ? scriptStep(path, inPagesApp)
      : create(pathOf(stem, isTyped ? ["tsx"] : ["jsx", "js"]), newPagesApp(importPath, isTyped));
  }

  const router = app ? "app" : "pages";
  // The Pages Router's API route serves as well, once an app has both routers.
  const earlier = pages && findFile(routeStem(pages, "pages"), extensions);
  const instrumentation = moduleStep(instrumentationStem(folder), [registerLine(importPath)], (text) =>
    withRegister(text, importPath),
  );
  return [
    ...(app ? rootLayouts(app, extensions).map((path) => scriptStep(path, inLayout)) : []),
    ...(pages && hasPages(pages) ? [pagesStep(join(pages, "_app"))] : []),
    earlier && importsNextModule(earlier, importPath)
      ? { path: earlier, action: "keep" }
      : moduleStep(routeStem(folder, router), routeLines(router, importPath), () => undefined),
    instrumentation.action === "ask"
      ? { ...instrumentation, lines: registerLines(importPath) }
      : instrumentation,
    ...proxySteps(dirname(folder), extensions),
  ];
};
