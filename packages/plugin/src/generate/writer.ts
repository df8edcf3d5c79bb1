import type { Options } from "@signalconf/node";
import type { Host, Target } from "../inputs/host.ts";
import type { Inputs } from "../inputs/inputs.ts";
import { literal } from "./literal.ts";
import { type ModuleName, type Request, toId } from "./module-id.ts";
import type { Plan } from "../inputs/plan.ts";

/** All that a generated module depends on. */
export interface Context {
  request: Request;
  plan: Plan;
  read: Inputs;
  options: Options;
  host: Host;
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
  readMountedFile: "signalconf/internal/node",
  nextChecks: "signalconf/internal/next",
  nextVariables: "signalconf/internal/next",
  createHotEngine: "signalconf/internal/hot",
};

export function writeModule(context: Context, body: (writer: Writer) => string): string {
  const imports = new Set<string>();
  const { specifier = (from: string): string => from } = context.host;
  const add = (what: string, from: string): unknown =>
    imports.add(`import ${what} from ${literal(specifier(from))};`);
  const runtime = (name: string): string => (
    add(`{ ${name} }`, ENTRIES[name] ?? "signalconf/internal"),
    name
  );
  const code = body({
    ...context,
    runtime,
    call: (name, ...args) => `${runtime(name)}(${args.join(", ")})`,
    named: (name, from) => (add(`{ ${name} }`, from), name),
    use: (name) => (add(name, toId({ ...context.request, name })), name),
    file: (path, as) => (add(`* as ${as}`, path.replaceAll("\\", "/")), as),
  });
  return [...imports, code, ""].join("\n");
}
