import type { Options } from "@signalconf/node";
import type { Host, Target } from "../inputs/host.ts";
import type { Inputs } from "../inputs/inputs.ts";
import type { Plan } from "../inputs/plan.ts";
import { literal } from "./literal.ts";
import { type ModuleName, type Request, toId } from "./module-id.ts";

/** A host that has a say in generated code. */
export interface FrameworkHost extends Host {
  /** The code of a module that a framework writes itself, or nothing for the usual code. */
  moduleCode?: (w: Writer) => string | undefined;
  /** Rewrites the code of a store's list of sources. Each source must keep its position. */
  wrapSources?: (list: string, w: Writer) => string;
  /** The code of the function that a browser fetches the document at `url` with, if that is not `fetch`. */
  fetchCode?: (url: string, w: Writer) => string | undefined;
  /** The code of the function that gives a browser its anonymous id, if that is not `storedId`. */
  idCode?: (w: Writer) => string;
  /** The code of the last source of a store with rules, where a framework has its own. `options` is code too. */
  visitorSourceCode?: (w: Writer, options?: string) => string;
  /** Whether all requests share a server's stores, whose `setContext` is then an error. */
  sharesStores?: boolean;
  /** The text that a server takes for a document of the public folder where it finds no such folder. */
  builtDocument?: (file: string) => string | undefined;
}

/** What tells an app's scripts in a page from those of another app. */
export interface AppId {
  /** The same for the bundles of a server and of its browsers, however they are built. */
  ofPackage: string;
  /** That and more, for what is written from one client build. */
  ofBuild: string;
}

/** All that a generated module depends on. */
export interface Context {
  app: AppId;
  request: Request;
  plan: Plan;
  read: Inputs;
  options: Options;
  host: FrameworkHost;
  target: Target;
}

/** Gives pieces of code, and notes what they need imported. */
export interface Writer extends Context {
  /** A call of one of our runtime functions. */
  call: (name: string, ...args: string[]) => string;
  /** One of our runtime functions, to pass on. */
  runtime: (name: string) => string;
  /** One export of any module. */
  named: (name: string, from: string) => string;
  /** The default export of another generated module. */
  use: (name: ModuleName) => string;
  /** The exports of one of the user's files, under the name `as`. */
  file: (path: string, as: string) => string;
}

const ENTRIES: Record<string, string> = {
  createBrowserHooks: "signalconf/internal/react",
  createPageHooks: "signalconf/internal/react",
  bindComposables: "signalconf/internal/vue",
  createPageComposables: "signalconf/internal/vue",
  publicFolderSource: "signalconf/internal/node",
  urlDocumentSource: "signalconf/internal/node",
  moduleAnswer: "signalconf/internal/node",
  readMountedFile: "signalconf/internal/node",
  withReadToken: "signalconf/internal/node",
  warnOfNoToken: "signalconf/internal/node",
  withoutServerValues: "signalconf/internal/node",
  nextChecks: "signalconf/internal/next",
  nextVariables: "signalconf/internal/next",
  prerenderChecks: "signalconf/internal/prerendering",
  prerenderScripts: "signalconf/internal/prerendering",
  prerenderSources: "signalconf/internal/prerendering",
  prerenderVariables: "signalconf/internal/prerendering",
  startedStore: "signalconf/internal/prerendering",
  createHotStore: "signalconf/internal/hot",
};

export function writeModule(context: Context, body: (writer: Writer) => string): string {
  const imports = new Set<string>();
  const { specifier = (from: string): string => from } = context.host;
  const add = (what: string, from: string): unknown =>
    imports.add(`import ${what} from ${literal(specifier(from))};`);
  function named(name: string, from: string): string {
    add(`{ ${name} }`, from);
    return name;
  }
  const runtime = (name: string): string => named(name, ENTRIES[name] ?? "signalconf/internal");
  const code = body({
    ...context,
    runtime,
    call: (name, ...args) => `${runtime(name)}(${args.join(", ")})`,
    named,
    use(name) {
      add(name, toId({ ...context.request, name }));
      return name;
    },
    file(path, as) {
      add(`* as ${as}`, path.replaceAll("\\", "/"));
      return as;
    },
  });
  return [...imports, code, ""].join("\n");
}
