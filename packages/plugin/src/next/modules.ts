// The generated modules that differ under Next.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "@signalconf/node";
import { dataLiteral, literal } from "../generate/literal.ts";
import { toId } from "../generate/module-id.ts";
import { pageArguments } from "../generate/page.ts";
import { hasShelve } from "../generate/shelve.ts";
import { sourcesCode } from "../generate/sources.ts";
import { storeCode } from "../generate/store.ts";
import type { Writer } from "../generate/writer.ts";
import { privateKeysIn } from "../inputs/private-inputs.ts";
import { publicFile } from "../inputs/source-files.ts";
import { hostedBuild } from "../output/manifest.ts";
import type { Project } from "../project/project.ts";
import type { StoreSettings } from "../runtime/next/next-app.ts";
import type { Edition } from "../runtime/next/next-hot.ts";
import { METHODS } from "./app-files.ts";
import { serverHooksModule } from "./hooks-modules.ts";
import { type NextApp, RUNTIME } from "./stubs.ts";

/** One run of the loader. */
export interface Compilation {
  app: NextApp;
  project: Project;
  dev: boolean;
}

export const publicFolders = ({ root }: NextApp): string[] => ["public", join(root, "public")];

const digest = (value: unknown): string => createHash("sha256").update(JSON.stringify(value)).digest("hex");

/** Differs after each edit of a file that config is read from. */
export function versionOf({ project, dev }: Compilation, search: string): string {
  if (!dev) return "";
  const files = [...project.files(search), project.optionsFile ?? []].flat().filter(isFile);
  return digest([project.read(search).inputs, files.map((file) => readFileSync(file, "latin1"))]);
}

const serviceOf = ({ app: { route }, dev }: Compilation): object | undefined =>
  dev && route?.file ? { dev } : route?.service;

function settingsCode(compilation: Compilation): string {
  const { app, project } = compilation;
  const [plan, read] = [project.plan(""), project.read("")];
  const settings: StoreSettings = {
    key: digest([app.root, project.importPath]),
    version: versionOf(compilation, ""),
    privateKeys: privateKeysIn(read, project.options),
    strip: plan.strip,
    takesOverrides: !!serviceOf(compilation),
    endsInOption: plan.sources.at(-1)?.kind === "overrides",
  };
  return dataLiteral(settings);
}

/** Whether a server's store has its first snapshot only later. */
const loadsSlowly = (w: Writer): boolean =>
  !!w.read.schema?.waits ||
  hasShelve(w) ||
  w.plan.sources.some((source) => source.kind === "fetch" && !publicFile(source.url, w.host.basePath!));

/** A server's modules. Those of a plain import share their stores with the whole process. */
export function serverModule(w: Writer, compilation: Compilation): string | undefined {
  const { name, search } = w.request;
  const shared = (holder: string, store: string): string =>
    `${w.named(holder, RUNTIME)}(${settingsCode(compilation)}, ${sourcesCode(w)}, (sources) => ${store})`;
  const create = (sources: string): string => storeCode(w, sources, w.named("printAndNote", RUNTIME));
  if (name === "server") {
    const open = (sources: string): string => w.call("serverStore", create(sources));
    const store = search ? open(sourcesCode(w)) : shared("serverOnlyStore", open("sources"));
    const wait = loadsSlowly(w) ? "await store.ready;\n" : "";
    return `export const store = ${store};\n${wait}export default store.proxy;`;
  }
  // In development a browser has a store even where the build knows every value.
  const page = {
    isServed: !search && !!compilation.app.route?.file,
    ...(compilation.dev && { whole: false }),
  };
  if (name === "react") return serverHooksModule(w, compilation, page);
  if (name === "html")
    return `export const configScripts = ${w.call("bindScripts", ...pageArguments(w, page))};`;
  if (search) return undefined;
  if (name === "sharedStore") return `export default ${shared("publicStore", create("sources"))};`;
  if (name === "store")
    return `export default ${w.named("configStoreOf", RUNTIME)}(${w.use("sharedStore")});`;
}

/** What an open store cannot take as an edit. Without the route, a page holds the variables that its server had. */
function shapeOf({ plan, read, options, request }: Writer, { app }: Compilation): string {
  const variables = app.route?.file && !request.search ? [] : read.inputs.map((input) => input.variables);
  return digest([plan, options, read.schema?.version, read.schema?.missing.schema, variables]);
}

/** A browser's store in development. */
export function hotModule(w: Writer, compilation: Compilation): string | undefined {
  if (w.request.name !== "sharedStore" || w.target.runs !== "browser") return undefined;
  const create = storeCode({ ...w, target: { ...w.target, hot: false } }, "sources");
  const edition: Edition = {
    key: toId(w.request),
    version: versionOf(compilation, w.request.search),
    shape: shapeOf(w, compilation),
  };
  return `export default ${w.named("hotStore", `${RUNTIME}-hot`)}(${literal(edition)}, ${sourcesCode(w)}, (sources) => ${create});`;
}

/** What the route file and the instrumentation import where they have nothing to do, as in an exported app. */
export const idleModule = (): string =>
  `export async function register() {}\nexport const ${[...METHODS, "apiRoute"].map((name) => `${name} = undefined`).join(", ")};\n`;

/** What the route file and the instrumentation import. `sibling` gives the specifier of another generated module. */
export function routeModule(compilation: Compilation, sibling: (name: string) => string): string {
  const { app, dev } = compilation;
  const service = serviceOf(compilation);
  const settings =
    service && dataLiteral({ ...service, build: dev ? undefined : hostedBuild(compilation.project) });
  const importer = (from: string): string => `() => import(${literal(from)})`;
  const isPages = app.route?.router === "pages";
  return [
    `import { nextServer } from ${literal(RUNTIME)};`,
    isPages ? `import { apiRoute as toApiRoute } from ${literal(`${RUNTIME}-pages`)};` : "",
    `const { register, answer } = nextServer({`,
    `  ...${literal({ dev, base: `${app.basePath}/`, file: app.route?.file, folders: publicFolders(app) })},`,
    `  settings: ${settingsCode(compilation)},`,
    `  importPublic: ${importer(sibling("sharedStore"))},`,
    `  importServerOnly: ${importer(sibling("server"))},`,
    service ? `  service: { settings: ${settings}, import: ${importer(`${RUNTIME}-service`)} },` : "",
    `});`,
    `export { register, ${METHODS.map((method) => `answer as ${method}`).join(", ")} };`,
    `export const apiRoute = ${isPages ? "toApiRoute(answer)" : "undefined"};`,
    "",
  ].join("\n");
}
