import { sourceError, type Tree } from "@signalconf/core";
import { dataLiteral, literal } from "./literal.ts";
import type { ModuleName } from "./module-id.ts";
import { bindingCode, isBuiltIn, pageArguments, snapshotCode } from "./page.ts";
import { publicSchemaCode } from "./public-schema.ts";
import { slotsOf } from "./source-order.ts";
import { sourcesCode } from "./sources.ts";
import { storeCode } from "./store.ts";
import { waitsForLoad } from "./waiting.ts";
import { type Context, writeModule, type Writer } from "./writer.ts";

/** The code of the module that `context.request` names. */
export const generate = (context: Context): string =>
  writeModule(context, (w) => w.host.moduleCode?.(w) ?? MODULES[w.request.name](w));

/** Whether the build knows the whole result, so that `~config` needs no store. */
function isStatic(context: Context): boolean {
  const { target, host } = context;
  return (
    target.runs === "browser" && !target.hot && !target.orServer && !host.wrapSources && isBuiltIn(context)
  );
}

/** The code for a target, or a choice at run time between that for a browser and that for Node. */
function forTarget(w: Writer, code: (w: Writer) => string): string {
  if (w.target.runs === "server" || !w.target.orServer) return code(w);
  // Browsers get this code too, so it must not even name a server-only key.
  const server = {
    ...w,
    target: w.target.orServer,
    read: { ...w.read, server: undefined, shelve: undefined },
  };
  return `globalThis.process?.versions?.node && !globalThis.document ? ${code(server)} : ${code(w)}`;
}

function refuseBrowser({ request, target }: Context, what: string, orElse: string): void {
  if (target.runs === "server") return;
  const forNode = target.orServer ? `. If this bundle is for Node alone, set platform to "node"` : "";
  throw sourceError(
    "usage",
    `${request.importPath}/${request.name}`,
    `${what} is imported by code for the browser: import it from server code alone${orElse}${forNode}`,
  );
}

/** The code of `store` as a server's modules get it. In development a failure stays in the store, until an edit mends it. */
function startCode(w: Writer, store: string): string {
  const loaded = waitsForLoad(w) ? `await ${w.call("settled", store)}` : store;
  const { target } = w;
  return target.runs === "server" && target.prerenders && !target.inProcess
    ? w.call("startedStore", loaded)
    : loaded;
}

const MODULES: Record<ModuleName, (w: Writer) => string> = {
  awaited: (w) => `export default ${isStatic(w) ? w.use("snapshot") : `await ${w.use("promise")}`};`,
  promise: (w) =>
    `export default ${isStatic(w) ? `Promise.resolve(${w.use("snapshot")})` : `${w.use("sharedStore")}.ready()`};`,
  ref: (w) => `export default ${w.call("refOf", w.use("store"))};`,
  proxy: (w) => `export default ${w.use("store")}.proxy;\nexport const ready = store.ready;`,
  raw: (w) =>
    `export default ${forTarget(w, (w) => `[${w.plan.sources.map((_, index) => rawValue(w, index)).join(", ")}]`)};`,
  store: (w) => `export default ${w.call("toConfigStore", w.use("sharedStore"))};`,
  react: (w) =>
    `export const { useConfig, useConfigStatus, ConfigProvider, ConfigScript } = ${bindingCode(w, "Hooks")};`,
  vue: (w) =>
    `export const { useConfig, useConfigStatus, configPlugin, ConfigScript } = ${bindingCode(w, "Composables")};`,
  html(w) {
    refuseBrowser(w, "the function that writes a page's scripts", "");
    return `export const configScripts = ${w.call("bindScripts", ...pageArguments(w))};`;
  },
  server(w) {
    refuseBrowser(w, "server-only config", `, or use ${w.request.importPath}`);
    const store = w.call("serverStore", storeCode(w, sourcesCode(w)));
    // Nuxt holds its requests instead.
    const waits = (w.read.schema?.waits && !w.host.moduleCode) || waitsForLoad(w);
    // Farm drops an `await` that is a statement of its own.
    const loaded = waits ? `await ${w.call("whenReady", store)}` : store;
    return `export const store = ${loaded};\nexport default store.proxy;`;
  },
  snapshot: (w) => `export default ${w.call("freeze", snapshotCode(w))};`,
  sharedStore(w) {
    const sources = forTarget(w, sourcesCode);
    return `export default ${isStatic(w) ? w.call("createStore", sources, `{ built: ${w.use("snapshot")} }`) : startCode(w, storeCode(w, sources))};`;
  },
  builtFile(w) {
    const { name, values = {} } = w.read.inputs[0]!;
    if (w.read.server?.source.name === name)
      throw sourceError(
        "usage",
        "signalconf/file/…",
        `would put the server-only ${name} in code for the browser: import ${w.request.importPath} there`,
      );
    return `export default () => [{ name: ${literal(name)}, load: () => (${dataLiteral(values)}) }];`;
  },
  schema(w) {
    return publicSchemaCode(w.read.schema!.path, w.host);
  },
};

function rawValue(w: Writer, index: number): string {
  const { values, variables } = w.read.inputs[index]!;
  const at = `${slotsOf(w).findLastIndex((slot) => slot.index === index && !slot.refills)}`;
  if (variables && w.target.runs === "server")
    return w.call("rawVariables", w.use("sharedStore"), at, dataLiteral(variables));
  const built: Tree | undefined = variables ?? (isStatic(w) ? values : undefined);
  return built ? dataLiteral(built) : w.call("rawAnswer", w.use("sharedStore"), at);
}
