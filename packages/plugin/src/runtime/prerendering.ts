// Runs in the server of SvelteKit or React Router, whose builds run that server's modules too.
import {
  after,
  type Checks,
  isError,
  once,
  pageScripts,
  PRERENDERED,
  prerenderedText,
  printWarning,
  readGlobal,
  type Source,
  type Store,
} from "@signalconf/core";
import { forgivingChecks } from "./schema-output.ts";

/** By the frameworks' own marks. One of ours would also reach a server that a script starts after its build. */
function isBuilding(): boolean {
  const variables = readGlobal("process.env") as Record<string, unknown> | undefined;
  return !!variables?.SVELTEKIT_FORK || variables?.IS_RR_BUILD_REQUEST === "yes";
}

/** A build runs before the deployment has set its keys. The plugin has checked all the others. */
export const prerenderChecks = (checks: Checks): Checks => (isBuilding() ? forgivingChecks(checks) : checks);

/** A prerendered page takes no public value from here, since it would outrank the deployed document for good. */
export const prerenderVariables = (serverOnly: boolean): unknown =>
  isBuilding() && !serverOnly ? {} : readGlobal("process.env");

const warn = once(printWarning);

function askedOnce(source: Source): Source {
  const load: Source["load"] = () =>
    after(source.load(), (answer) => {
      if (!isError(answer)) return answer;
      warn(`The build goes on without the overrides at ${source.name} (${answer.code}).`);
      return {};
    });
  return { ...source, load, watch: undefined };
}

/** A build neither needs a service nor follows it: an open stream would keep it from ending. */
export const prerenderSources = (sources: Source[]): Source[] =>
  isBuilding() ? sources.map((source) => (source.live ? askedOnce(source) : source)) : sources;

/**
 * A prerendered page holds no document, since the browser's store would start with the build's, and `~config` would
 * keep that. It notes what its markup shows instead.
 */
export const prerenderScripts: typeof pageScripts = (store, ...rest) => {
  const scripts = pageScripts(store, ...rest);
  if (!isBuilding()) return scripts;
  const own = scripts.pop()!;
  const attributes = { ...own.attributes, [PRERENDERED]: prerenderedText(store.snapshot.peek()!) };
  return [...scripts.map((script) => ({ ...script, text: "" })), { ...own, attributes }];
};

/** Invalid config stops a server when it starts, and not each of its requests. */
export function startedStore(store: Store): Store {
  const { status, error } = store.status.peek();
  if (status === "error" && !isBuilding()) throw error!;
  return store;
}
