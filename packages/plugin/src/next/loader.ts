import { createHash } from "node:crypto";
import { dirname, isAbsolute, join, relative } from "node:path";
import { isFile } from "@signalconf/node";
import { literal } from "../generate/literal.ts";
import { fromId } from "../generate/module-id.ts";
import type { Target } from "../inputs/host.ts";
import { buildModule } from "../project/build-module.ts";
import { aliases, createProject } from "../project/project.ts";
import { nextHost, parseStub, STUB_ENDING } from "./stubs.ts";

/** The part of the loader context that Turbopack and webpack share. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  getOptions: () => { runs: Target["runs"] };
  addDependency: (file: string) => void;
  addMissingDependency: (file: string) => void;
  emitWarning: (warning: Error) => void;
  /** Only webpack has it. */
  _compiler?: object;
}

/** Replaces a stub with its generated module. */
export default function load(this: LoaderContext, source: string): string {
  const stub = parseStub(source);
  const search = this.resourceQuery?.slice(1) ?? "";
  const sibling = (name: string): string => `./${name}${STUB_ENDING}${search && `?${search}`}`;
  // Next finds the names of a client module only in a plain list of exports.
  if (stub.name === "client")
    return `"use client";\nexport { useConfig, useConfigStatus, ConfigProvider, ConfigScript } from ${literal(sibling("react"))};\n`;

  for (const alias of stub.aliases) aliases.add(alias);
  const project = createProject(stub.options, {
    ...nextHost(stub),
    warn: (message) => this.emitWarning(Object.assign(Error(message), { stack: "" })),
    specifier: (from) => {
      const request = fromId(from);
      if (request) return sibling(request.name);
      // Turbopack takes an absolute path for a URL of the server.
      return isAbsolute(from) ? relative(dirname(this.resourcePath), from).replaceAll("\\", "/") : from;
    },
  });
  for (const file of [...project.files(search), ...(project.optionsFile ? [project.optionsFile] : [])])
    if (isFile(file) || !this._compiler) this.addDependency(file);
    else this.addMissingDependency(file);

  const target: Target =
    this.getOptions().runs === "browser"
      ? { runs: "browser", base: `new URL(${literal(`${stub.basePath}/`)}, location.origin)` }
      : {
          runs: "server",
          folders: literal(["public", join(stub.root, "public")]),
          variables: "nextVariables",
          checks: "nextChecks",
        };
  const code = buildModule(project, { importPath: project.importPath, search, name: stub.name }, target);
  if (process.env.NODE_ENV !== "development") return code;
  project.writeTypes();
  // The server reads the public document when the module runs, so an edit of it must change the module.
  const inputs = createHash("sha256").update(JSON.stringify(project.read(search).inputs));
  return `${code}export const inputsHash = "${inputs.digest("hex")}";\n`;
}

export { load as "module.exports" };
