import { dirname, isAbsolute, join, relative } from "node:path";
import { fileOfUrl, sourceError } from "@signalconf/core";
import { isFile, readText } from "@signalconf/node";
import { literal } from "../generate/literal.ts";
import { FILE_SEARCH, fromId, type ModuleName } from "../generate/module-id.ts";
import type { Target } from "../inputs/host.ts";
import { buildModule } from "../project/build-module.ts";
import { aliases, createProject } from "../project/project.ts";
import type { Router } from "./app-files.ts";
import { browserHooksModule } from "./hooks-modules.ts";
import {
  type Compilation,
  hotModule,
  idleModule,
  publicFolders,
  routeModule,
  serverModule,
  versionOf,
} from "./modules.ts";
import { nextHost, parseStub, STUB_ENDING } from "./stubs.ts";
import { contextFiles, routerModule, rulesAreOff, visitorHost } from "./visitor-modules.ts";

export type Runs = "browser" | "server" | "edge";

/** The part of the loader context that Turbopack and webpack share. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  getOptions: () => { runs: Runs };
  addDependency: (file: string) => void;
  addMissingDependency: (file: string) => void;
  emitWarning: (warning: Error) => void;
  /** Only webpack has it. */
  _compiler?: object;
}

/** The module whose inputs a stub is made from. */
function moduleOf(name: ModuleName | Router | "edits"): ModuleName {
  if (name === "edits") return "sharedStore";
  return name === "app" || name === "pages" ? "server" : name;
}

/** Replaces a stub with its generated module. */
export default function load(this: LoaderContext, source: string): string {
  const stub = parseStub(source);
  const search = stub.name === "builtFile" ? FILE_SEARCH : (this.resourceQuery?.slice(1) ?? "");
  const sibling = (name: string): string => `./${name}${STUB_ENDING}${search && `?${search}`}`;
  // Next finds the names of a client module only in a plain list of exports.
  if (stub.name === "client")
    return `"use client";\nexport { useConfig, useConfigStatus, ConfigProvider, ConfigScript } from ${literal(sibling("react"))};\n`;
  const { runs } = this.getOptions();
  const dev = process.env.NODE_ENV === "development";
  const router = stub.name === "app" || stub.name === "pages" ? stub.name : undefined;
  if (router && runs === "browser")
    throw sourceError(
      "usage",
      `~config/next/${router}`,
      "is imported by code for the browser: import it from server code alone, and call useConfig in client components",
    );
  const isForServerFile = stub.name === "route" || stub.name === "instrumentation";
  if (isForServerFile && runs === "browser")
    throw sourceError(
      "usage",
      `~config/next/${stub.name}`,
      `is imported by code for the browser: import it only from the app's ${stub.name} file`,
    );
  // Development must start even while a file is broken, and would end if the instrumentation failed to compile.
  const isIdle = runs === "edge" || stub.exportsTo || (dev && stub.name === "instrumentation");
  if (isForServerFile && isIdle) return idleModule();

  for (const alias of stub.aliases) aliases.add(alias);
  const project = createProject(stub.options, {
    ...nextHost(stub, (message) => this.emitWarning(Object.assign(Error(message), { stack: "" }))),
    // Some hosts keep the public folder away from the server, and the route hides their copy of the file.
    builtDocument: (file) =>
      stub.route?.file ? readText(join(stub.root, "public", fileOfUrl(file)), file) : undefined,
    ...visitorHost,
    moduleCode(w) {
      if (router) return routerModule(w, router, stub, sibling("server"));
      if (runs !== "browser") return serverModule(w, compilation);
      if (w.request.name === "react") return browserHooksModule(w, compilation);
      return dev ? hotModule(w, compilation) : undefined;
    },
    specifier: (from) => {
      const request = fromId(from);
      if (request) return sibling(request.name);
      // Turbopack takes an absolute path for a URL of the server.
      return isAbsolute(from) ? relative(dirname(this.resourcePath), from).replaceAll("\\", "/") : from;
    },
  });
  const compilation: Compilation = { app: stub, project, dev };
  const files = [project.files(search), project.optionsFile ?? [], router ? contextFiles(stub.root) : []];
  for (const file of files.flat())
    if (isFile(file) || !this._compiler) this.addDependency(file);
    else this.addMissingDependency(file);
  if (stub.name === "route" || stub.name === "instrumentation") return routeModule(compilation, sibling);
  if ((router || stub.name === "provider") && !project.options.rules)
    throw rulesAreOff(`~config/next/${stub.name}`);
  if (stub.name === "provider")
    return `"use client";\nexport { VisitorProvider } from ${literal(sibling("react"))};\n`;

  const target: Target =
    runs === "browser"
      ? { runs: "browser", base: `new URL(${literal(`${stub.basePath}/`)}, location.origin)`, hot: dev }
      : {
          runs: "server",
          folders: literal(publicFolders(stub)),
          variables: "nextVariables",
          checks: "nextChecks",
        };
  const name = moduleOf(stub.name);
  const code = buildModule(project, { importPath: project.importPath, search, name }, target);
  if (!dev && runs === "browser" && name === "awaited" && stub.cacheComponents)
    project.host.warn(
      `A client module imports ${project.importPath}, which has the deployed values in the browser. With cacheComponents, markup that the build renders from it does not match them. Outside the parts that are rendered for each request, render values with useConfig.`,
    );
  if (!dev) return code;
  project.writeTypes();
  // A server reads the public document when the module runs, so an edit of it must change the module.
  if (runs !== "browser") return `${code}export const version = "${versionOf(compilation, search)}";\n`;
  // An update stops here, so that the hooks stay as they are.
  if (stub.name === "sharedStore")
    return `${code}import.meta.${this._compiler ? "webpackHot" : "turbopackHot"}.accept();\n`;
  // These keep what they first got, so an update must pass through them.
  return name === "promise" || name === "raw" ? `import ${literal(sibling("edits"))};\n${code}` : code;
}

export { load as "module.exports" };
