import { resolve } from "node:path";
import { ConfigError, isEqual, isError, type Tree } from "@signalconf/core";
import type { DevEnvironment, ErrorPayload, ViteDevServer } from "vite";
import { type ModuleName, toId } from "../generate/module-id.ts";
import type { Inputs } from "../inputs/inputs.ts";
import type { Project } from "../project/project.ts";
import { EDIT, type Edit, FIXED, HELLO } from "../runtime/hot.ts";
import { documentMiddleware, publicPart, warnOfDocuments } from "./dev-document.ts";
import { mountService } from "./dev-service.ts";
import { watchWhileServing } from "./dev-watch.ts";

export interface DevServer {
  /** A plan's inputs or, while a file is broken, the last good ones. */
  read: (search: string) => Inputs;
}

/** Outlives a server, since Vite starts a new one when a .env file changes. */
const lastGood = new Map<string, Inputs>();

const valuesOf = (read?: Inputs): unknown => [
  read?.inputs,
  read?.server?.values,
  read?.server?.variables,
  read?.schema?.version,
];

const checksOf = ({ schema, unchecked }: Inputs): unknown => [
  schema?.version,
  unchecked && schema?.missing.schema,
];

export function overlay(error: ConfigError, root: string): ErrorPayload {
  const source = error.issues[0]!.source.replace(/^rule (".*"|\d+) in /, "");
  const at = /(?:^|\()([^()]+?):(\d+)(?::(\d+))?\)?$/.exec(source);
  const file = at ? resolve(root, at[1]!) : undefined;
  const loc = at ? { file, line: +at[2]!, column: +(at[3] ?? 1) } : undefined;
  return { type: "error", err: { message: error.message, stack: "", plugin: "signalconf", id: file, loc } };
}

/** Follows the config files, and brings their edits to open pages and to server code. */
export function serveEdits(server: ViteDevServer, project: Project): DevServer {
  const { host, importPath } = project;
  const { client } = server.environments;
  /** What is wrong now with each plan in use, by its search string. */
  const problems = new Map<string, ConfigError | undefined>();
  /** What open pages have of each. A request may read an edit before the watcher has reported it. */
  const shown = new Map<string, { inputs?: Inputs; problem?: ConfigError }>();
  // Nuxt runs a second Vite for the server, which must not take an edit away from the first.
  const keyOf = (search: string): string =>
    JSON.stringify([host.root, host.mode, server.config.build.ssr, importPath, search, project.plan(search)]);
  const idOf = (search: string, name: ModuleName): string => toId({ importPath, search, name });

  const watch = watchWhileServing(server, onEdit);

  function check(search: string): Inputs | undefined {
    watch(project.files(search));
    let problem: ConfigError | undefined;
    try {
      const inputs = project.read(search);
      if (inputs !== lastGood.get(keyOf(search))) warnOfDocuments(project, search, inputs);
      problem = inputs.documentError;
      if (!problem || !lastGood.has(keyOf(search))) lastGood.set(keyOf(search), inputs);
    } catch (error) {
      if (!isError(error)) throw error;
      problem = error;
    }
    if (problem && problem.message !== problems.get(search)?.message)
      server.config.logger.error(`[signalconf] ${problem.message}`);
    problems.set(search, problem);
    if (!shown.has(search)) shown.set(search, { inputs: lastGood.get(keyOf(search)), problem });
    return lastGood.get(keyOf(search));
  }

  /** A document goes along only if its file has changed: the page may have fetched it from elsewhere. */
  const editOf = (search: string, now: Inputs, before: Inputs = now): Edit => ({
    id: idOf(search, "sharedStore"),
    values: project.plan(search).sources.map(({ kind }, index) => {
      const { values = null } = (now.unchecked ?? now).inputs[index]!;
      const isKept =
        (!search && service?.hasOverrides()) || isEqual(before.inputs[index]?.values ?? null, values);
      return kind === "global" || (kind === "fetch" && isKept) ? null : values;
    }),
  });

  function refreshModules(environment: DevEnvironment, search: string): void {
    const find = (name: ModuleName) => environment.moduleGraph.getModuleById(idOf(search, name));
    // A page keeps its store, and needs the new code only when it next loads.
    const store = find("sharedStore");
    for (const module of [store, find("schema")])
      if (module) environment.moduleGraph.invalidateModule(module);
    const stale = environment === client ? [find("promise"), find("raw")] : [store, find("server")];
    for (const module of [...stale, find("builtFile")])
      if (module?.importers.size) void environment.reloadModule(module);
  }

  function onEdit(): void {
    // A page told to reload now would meet a closed port. The next server reads every file anyway.
    if ((server as { _restartPromise?: unknown })._restartPromise) return;
    project.forget();
    project.writeTypes();
    for (const [search, { inputs: before, problem: wasWrong }] of [...shown]) {
      const now = check(search);
      const problem = problems.get(search);
      shown.set(search, { inputs: now, problem });
      if (problem) client.hot.send(overlay(problem, host.root));
      else if (wasWrong) client.hot.send(FIXED, {});
      if (problem || !now || isEqual(valuesOf(before), valuesOf(now))) continue;
      if (!search) service?.reload();
      // An open page has the old schema, and the old list of required keys.
      if (before && !before.documentError && isEqual(checksOf(before), checksOf(now)))
        client.hot.send(EDIT, editOf(search, now, before));
      else client.hot.send({ type: "full-reload" });
      for (const environment of Object.values(server.environments)) refreshModules(environment, search);
    }
  }

  client.hot.on(HELLO, (id: string, page) => {
    const search = project.requestOf(`${id}`)?.search;
    if (search === undefined || !problems.has(search)) return;
    const [inputs, problem] = [lastGood.get(keyOf(search)), problems.get(search)];
    if (inputs) page.send(EDIT, editOf(search, inputs));
    if (problem) page.send(overlay(problem, host.root));
  });

  function standIn(search: string, index: number, path: string): Tree | ConfigError | undefined {
    const good = lastGood.get(keyOf(search));
    const problem = problems.get(search);
    if (!good) return problem;
    if (problem && !good.documentError && good.inputs[index]!.values) return good.inputs[index]!.values;
    return publicPart(project, search, good, path);
  }
  const pushDocument = (index: number, document: Tree): void => {
    const values = project.plan("").sources.map((_, at) => (at === index ? document : null));
    client.hot.send(EDIT, { id: idOf("", "sharedStore"), values } satisfies Edit);
  };
  const service = host.servesDocument
    ? undefined
    : mountService(server, project, () => read(""), pushDocument);
  if (!host.servesDocument)
    server.middlewares.use(documentMiddleware(server.config, project, () => problems.keys(), standIn));

  function read(search: string): Inputs {
    const inputs = check(search);
    if (inputs) return inputs;
    // Vite makes its own overlay from what a plugin throws.
    const { message, id, loc } = overlay(problems.get(search)!, host.root).err;
    throw Object.assign(new Error(message), { id, loc, stack: "" });
  }

  check("");
  return { read };
}
