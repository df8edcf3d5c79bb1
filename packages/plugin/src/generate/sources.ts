import { type EnvRules, isEmpty, isFullUrl, serviceDocument, type Tree } from "@signalconf/core";
import { type FilePart, knownPrefixes } from "@signalconf/node";
import type { Input } from "../inputs/inputs.ts";
import { envRules, type PlannedSource } from "../inputs/plan.ts";
import { publicFile } from "../inputs/source-files.ts";
import { buildIdOf } from "./build-id.ts";
import { dataLiteral, literal } from "./literal.ts";
import { readTokenCode, takesReadToken } from "./read-token.ts";
import { shelveCode } from "./shelve.ts";
import { SHELVE, type Slot, slotsOf } from "./source-order.ts";
import { visitorCode } from "./visitor.ts";
import type { Context, Writer } from "./writer.ts";

/** The code of a store's list of sources. That of `~config/server` has the server-only file after the others. */
export function sourcesCode(w: Writer): string {
  const slots = slotsOf(w);
  const sources = slots.map((slot) => sourceCode(w, slot));
  const lastFile = slots.findLastIndex(({ index }) => w.plan.sources[index]?.kind === "file");
  if (w.request.name === "server" && w.read.server) sources.splice(lastFile + 1, 0, serverFileCode(w));
  if (w.target.runs === "browser" && !w.host.wrapSources)
    sources.push(
      `...${w.call(w.options.live ? "livePageSources" : "pageSources", literal(pageName(w)), literal(w.app.ofBuild))}`,
    );
  if (w.options.rules) sources.push(visitorCode(w, pageName(w)));
  const list = `[\n${sources.map((source) => `  ${source},\n`).join("")}]`;
  return w.host.wrapSources?.(list, w) ?? list;
}

/** The name of the script in which a server leaves its own values for this import. Safe in a CSS selector. */
export const pageName = ({ request: { importPath, search } }: Pick<Context, "request">): string =>
  `#${encodeURIComponent(search ? `${importPath}?${search}` : importPath)}`;

const unsetCode = (keys: Tree | undefined): string =>
  keys && !isEmpty(keys) ? `, unset: () => (${dataLiteral(keys)})` : "";

function serverFileCode(w: Writer): string {
  const { source, values, parts } = w.read.server!;
  const { name, keepText, keepDots } = source;
  const modules = [...new Set(parts.flatMap(({ modulePath }) => modulePath ?? []))];
  const partCode = ({ name, values, modulePath, block, concat }: FilePart): string => {
    const exports = modulePath && w.file(modulePath, `serverModule${modules.indexOf(modulePath)}`);
    const answer = exports
      ? w.call(
          "moduleAnswer",
          exports,
          literal(name),
          literal(w.plan.server.envName || ""),
          literal(block),
          `() => ${runTimeVariables(w, { whole: true })}`,
        )
      : dataLiteral(values);
    return `{ ${literal({ name, keepText, keepDots, concat }).slice(1, -1)}, values: ${answer} }`;
  };
  const answer = modules[0]
    ? w.call("mergeParts", `[${parts.map(partCode).join(", ")}]`)
    : dataLiteral(values);
  // A hosted service shows the numbers and booleans of such a file to those who have a token.
  const isLiteral = (!w.options.expand && w.read.server!.isLiteral) || undefined;
  const code = `{ ${literal({ name, secret: true, isLiteral, keepText, keepDots }).slice(1, -1)}, load: () => (${answer})${unsetCode(source.unset?.())} }`;
  return w.options.expand ? w.call("withExpansion", code, `() => ${runTimeVariables(w)}`) : code;
}

function sourceCode(w: Writer, { index, atRunTime, refills }: Slot): string {
  if (index === SHELVE) return shelveCode(w);
  const planned = w.plan.sources[index]!;
  if (atRunTime) return environmentCode(w);
  if (refills) return refillCode(w, w.read.inputs[index]!);
  // Such an object is put there to hold config, so every name in it counts.
  if (planned.kind === "global")
    return variablesCode(w, planned.name, w.call("readGlobal", literal(planned.name)), { open: [""] });
  if (planned.kind === "fetch") return documentCode(w, planned);
  // Every other module gets the overrides less their server-only keys.
  if (planned.kind === "overrides" && w.request.name === "server")
    return fixedCode(w, { name: "overrides", values: planned.values as Tree });
  return fixedCode(w, w.read.inputs[index]!);
}

function variablesCode(
  w: Writer,
  name: string,
  read: string,
  rules: Partial<EnvRules>,
  isServer?: boolean,
): string {
  const all = dataLiteral({ ...envRules(w.plan, w.options, w.host), ...rules });
  const forServer = isServer
    ? [`Object.assign(${all}, { readFile: ${w.runtime("readMountedFile")} })`, w.runtime("warnOnce")]
    : [all];
  return w.call("variablesSource", literal(name), `() => ${read}`, ...forServer);
}

/** A framework may keep some variables from the store. With `whole`, none is left out. */
function runTimeVariables(w: Writer, { whole = false } = {}): string {
  const { server } = w.read;
  const isServerOnly = w.request.name === "server";
  const own = !whole && w.target.runs === "server" && w.target.variables;
  const real = own ? w.call(own, `${isServerOnly}`) : w.call("readGlobal", literal("process.env"));
  // Development reads .env files for the server too. A build holds no server-only value of the environment.
  const inProcess = isServerOnly && server && w.target.runs === "server" && w.target.inProcess;
  return inProcess ? `Object.assign(${dataLiteral(server.variables)}, ${real})` : real;
}

function environmentCode(w: Writer): string {
  const { server } = w.read;
  // Only a prefixed name is ever warned of, and a module that copies its `env` has read every name of the build.
  const used = w.read.used.filter((name) =>
    knownPrefixes(w.options).some((prefix) => name.startsWith(prefix)),
  );
  const rules = {
    server: w.request.name === "server" ? undefined : server?.shape,
    used: used.length > 0 ? used : undefined,
  };
  return variablesCode(w, "the environment", runTimeVariables(w), rules, true);
}

/** The build has refused every variable that is not public. `untyped` gets the values into a page, as those of the environment. */
function refillCode(w: Writer, { name, template }: Input): string {
  const { keepText, keepDots, strip } = w.plan;
  const fields = literal({ name, untyped: true, keepText, keepDots }).slice(1, -1);
  const source = w.call(
    "stripPrefix",
    `{ ${fields}, load: () => (${dataLiteral(template!.values)}) }`,
    literal(strip),
  );
  const variables = `() => Object.assign(${dataLiteral(template!.variables)}, ${runTimeVariables(w)})`;
  return w.call("changedValues", w.call("withExpansion", source, variables));
}

function fixedCode(w: Writer, { name, values = {}, variables, unset }: Input): string {
  const { keepText, keepDots, strip } = w.plan;
  const fields = literal({
    name,
    untyped: variables && true,
    built: w.target.runs === "server" || undefined,
    keepText,
    keepDots,
  }).slice(1, -1);
  const keys = w.target.runs === "server" ? unsetCode(unset) : "";
  const source = `{ ${fields}, load: () => (${dataLiteral(values)})${keys} }`;
  const isPrefixed = (key: string): boolean => strip.some((prefix) => key.startsWith(prefix));
  const mayBePrefixed = (w.target.runs === "browser" && w.target.hot) || Object.keys(values).some(isPrefixed);
  return !variables && mayBePrefixed ? w.call("stripPrefix", source, literal(strip)) : source;
}

/** The service pushes the last document of the plain import. */
const isLive = ({ options, request, plan }: Context, url: string): boolean =>
  !!options.live &&
  !request.search &&
  plan.sources.findLast((source) => source.kind === "fetch")?.url === url;

const eventsCode = ({ options: { live } }: Context): string[] =>
  typeof live === "string" && /^(\w+:)?\//.test(live)
    ? [literal(serviceDocument(live).replace(/[^/]*$/, "_signalconf/events"))]
    : [];

/** Only tabs name their build, since a warning counts them. In development there is no build. */
const buildQuery = (w: Context): string | undefined =>
  w.target.runs === "browser" && !w.target.hot ? `&build=${buildIdOf(w)}` : undefined;

function documentCode(w: Writer, { url, options }: Extract<PlannedSource, { kind: "fetch" }>): string {
  const { keepText, keepDots, strip } = w.plan;
  const { target } = w;
  const file = publicFile(url, w.host.basePath ?? "/");
  let source: string;
  if (target.runs === "browser") {
    const base = w.call(
      "appBase",
      target.base,
      literal(w.app.ofBuild),
      "new Error()",
      ...(target.chunk ? [target.chunk] : []),
    );
    const settings = dataLiteral({ ...options, app: w.app.ofBuild });
    const send = w.host.fetchCode?.(url, w);
    source = w.call("documentSource", literal(url), base, settings, ...(send ? [send] : []));
  } else if (file) {
    const built = w.host.builtDocument?.(file);
    source = w.call(
      "publicFolderSource",
      literal(file),
      target.folders,
      dataLiteral(options),
      `${!!w.host.servesDocument}`,
      ...(built === undefined ? [] : [literal(built)]),
    );
  } else {
    const full = literal(isFullUrl(url) ? url : `https:${url}`);
    source = w.call("urlDocumentSource", full, dataLiteral(options));
  }
  if (keepText || keepDots) source = `Object.assign(${source}, ${literal({ keepText, keepDots })})`;
  if (strip[0]) source = w.call("stripPrefix", source, literal(strip));
  if (isLive(w, url) && (target.runs === "browser" || !file))
    source = w.call("withLive", source, dataLiteral({ ...options, query: buildQuery(w) }), ...eventsCode(w));
  if (isLive(w, url) && takesReadToken(w))
    source = readTokenCode(w, source, dataLiteral(options), ...eventsCode(w));
  if (w.options.persist && target.runs === "browser") source = w.call("withPersistence", source);
  return w.options.refresh ? w.call("withRefresh", source, literal(w.options.refresh)) : source;
}
