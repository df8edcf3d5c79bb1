import { isFullUrl, type Tree } from "@signalconf/core";
import type { Host, Target } from "./host.ts";
import { envRules, type Input, type Inputs, publicFile } from "./inputs.ts";
import { dataLiteral, literal } from "./literal.ts";
import { type ModuleName, type Request, toId } from "./module-id.ts";
import type { Options } from "./options.ts";
import type { Plan, PlannedSource } from "./plan.ts";

export interface Context {
  request: Request;
  plan: Plan;
  read: Inputs;
  options: Options;
  host: Host;
  target: Target;
}

const ENTRIES: Record<string, string> = {
  createConfigHooks: "signalconf/react",
  createConfigComposables: "signalconf/vue",
  publicFolderSource: "signalconf/internal/node",
  createHotEngine: "signalconf/internal/hot",
};

/** Writes one module, and imports what its code calls. */
export function generate(context: Context): string {
  const imports = new Set<string>();
  const writer: Writer = {
    ...context,
    call(name, ...args) {
      imports.add(`import { ${name} } from ${literal(ENTRIES[name] ?? "signalconf/internal")};`);
      return `${name}(${args.join(", ")})`;
    },
    use(name) {
      imports.add(`import ${name} from ${literal(toId({ ...context.request, name }))};`);
      return name;
    },
  };
  const body = MODULES[context.request.name](writer);
  return [...imports, body, ""].join("\n");
}

interface Writer extends Context {
  call: (name: string, ...args: string[]) => string;
  use: (name: ModuleName) => string;
}

/** Whether the build knows the whole result, so that `~config` needs no store. */
const isStatic = ({ plan, target }: Context): boolean =>
  target.runs === "browser" &&
  !target.hot &&
  plan.sources.every(({ kind }) => kind === "file" || kind === "environment");

const MODULES: Record<ModuleName, (w: Writer) => string> = {
  awaited: (w) => `export default ${isStatic(w) ? w.use("snapshot") : `await ${w.use("promise")}`};`,
  promise: (w) =>
    `export default ${isStatic(w) ? `Promise.resolve(${w.use("snapshot")})` : `${w.use("engine")}.ready`};`,
  ref: (w) => `export default ${w.call("refOf", w.use("store"))};`,
  proxy: (w) => `export default ${w.use("store")}.proxy;\nexport const ready = store.ready;`,
  raw: (w) => `export default [${w.plan.sources.map((_, index) => rawValue(w, index)).join(", ")}];`,
  store: (w) => `export default ${w.call("storeOf", w.use("engine"))};`,
  react: (w) =>
    `export const { useConfig, useConfigStatus, ConfigProvider } = ${w.call("createConfigHooks", w.use("engine"))};`,
  vue: (w) =>
    `export const { useConfig, useConfigStatus, configPlugin } = ${w.call("createConfigComposables", w.use("engine"))};`,
  snapshot: (w) => `export default ${w.call("freeze", dataLiteral(w.read.snapshot))};`,
  engine(w) {
    const sources = `[\n${slotsOf(w)
      .map((slot) => `  ${sourceCode(w, slot)},\n`)
      .join("")}]`;
    const options = isStatic(w)
      ? `{ built: ${w.use("snapshot")} }`
      : literal({ onRuntimeError: w.options.onRuntimeError });
    return w.target.runs === "browser" && w.target.hot
      ? `export default ${w.call("createHotEngine", sources, options, "import.meta.hot", literal(toId(w.request)))};`
      : `export default ${w.call("createEngine", sources, options)};`;
  },
};

/** One source of the generated engine. On a server the environment has two: as built, and as it is at run time. */
interface Slot {
  index: number;
  atRunTime?: boolean;
}

function slotsOf({ plan, target }: Context): Slot[] {
  const slots = plan.sources.flatMap(({ kind }, index): Slot[] =>
    kind === "environment" && target.runs === "server"
      ? [{ index }, { index, atRunTime: true }]
      : [{ index }],
  );
  // The environment of a deployed server outranks the deployed document, as it does everywhere else.
  const movesLast = target.runs === "server" && !target.inProcess && !plan.ordered;
  return movesLast ? slots.sort((a, b) => +!!a.atRunTime - +!!b.atRunTime) : slots;
}

function sourceCode(w: Writer, { index, atRunTime }: Slot): string {
  const planned = w.plan.sources[index]!;
  const rules = envRules(w.plan, w.options, w.host);
  const variables = (name: string, global: string, open = rules.open): string =>
    w.call(
      "variablesSource",
      literal(name),
      `() => ${w.call("readGlobal", literal(global))}`,
      literal({ ...rules, open }),
    );
  if (atRunTime) return variables("the environment", "process.env");
  // Such an object is put there to hold config, so every name in it counts.
  if (planned.kind === "global") return variables(planned.name, planned.name, [""]);
  if (planned.kind === "fetch") return documentCode(w, planned);
  return fixedCode(w, w.read.inputs[index]!);
}

function fixedCode(w: Writer, { name, values = {}, variables }: Input): string {
  const { keepText, keepDots, strip } = w.plan;
  const fields = literal({ name, untyped: variables && true, keepText, keepDots }).slice(1, -1);
  const source = `{ ${fields}, load: () => (${dataLiteral(values)}) }`;
  const isPrefixed = (key: string): boolean => strip.some((prefix) => key.startsWith(prefix));
  const mayBePrefixed = (w.target.runs === "browser" && w.target.hot) || Object.keys(values).some(isPrefixed);
  return !variables && mayBePrefixed ? w.call("stripPrefix", source, literal(strip)) : source;
}

function documentCode(w: Writer, { url, options }: Extract<PlannedSource, { kind: "fetch" }>): string {
  const { keepText, keepDots, strip } = w.plan;
  const { target } = w;
  const file = publicFile(url, w.host.basePath ?? "/");
  let source: string;
  if (target.runs === "browser")
    source = w.call("documentSource", literal(url), target.base, dataLiteral(options));
  else if (file) source = w.call("publicFolderSource", literal(file), target.folders, dataLiteral(options));
  else {
    const full = literal(isFullUrl(url) ? url : `https:${url}`);
    source = w.call("documentSource", full, full, dataLiteral(options), w.call("revalidatingFetch"));
  }
  if (keepText || keepDots) source = `Object.assign(${source}, ${literal({ keepText, keepDots })})`;
  if (strip[0]) source = w.call("stripPrefix", source, literal(strip));
  if (w.options.persist && target.runs === "browser") source = w.call("withPersistence", source);
  return w.options.refresh ? w.call("withRefresh", source, literal(w.options.refresh)) : source;
}

function rawValue(w: Writer, index: number): string {
  const { values, variables } = w.read.inputs[index]!;
  const at = `${slotsOf(w).findLastIndex((slot) => slot.index === index)}`;
  if (variables && w.target.runs === "server")
    return w.call("rawVariables", w.use("engine"), at, dataLiteral(variables));
  const built: Tree | undefined = variables ?? (isStatic(w) ? values : undefined);
  return built ? dataLiteral(built) : w.call("rawAnswer", w.use("engine"), at);
}
