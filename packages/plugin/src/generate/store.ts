import { type DescribedSchema, mergeTrees, nest, type Tree, valueAt } from "@signalconf/core";
import { dataLiteral, literal } from "./literal.ts";
import { toId } from "./module-id.ts";
import { takesReadToken } from "./read-token.ts";
import type { Context, Writer } from "./writer.ts";

/** Whether the public store of a browser runs a schema. */
export const browserValidates = ({ read, options }: Pick<Context, "read" | "options">): boolean =>
  !!read.schema?.schema && options.validateAtRuntime !== false;

const described = (schema: string, { types, sensitive }: DescribedSchema): string =>
  `{ schema: ${schema}, types: ${dataLiteral(types)}, sensitive: ${dataLiteral(sensitive)} }`;

/** The fields of the `Checks`. A browser gets the public part of the file alone. */
function checkFields(w: Writer): string[] {
  const input = w.read.schema;
  const isServerOnly = w.request.name === "server";
  const inBrowser = w.target.runs === "browser";
  const file = (): string => w.file(input!.path, "schemas");
  const fields: string[] = [];
  if (input?.schema && (!inBrowser || browserValidates(w)))
    fields.push(
      `schema: ${described(inBrowser && input.serverSchema ? w.use("schema") : `${file()}.default`, input.schema)}`,
    );
  if (isServerOnly && input?.serverSchema)
    fields.push(`serverSchema: ${described(`${file()}.server`, input.serverSchema)}`);
  if (isServerOnly) fields.push(`sensitive: ${dataLiteral(w.options.sensitive ?? [])}`);
  return fields;
}

/** The kinds of the keys that are missing at build, for which a browser with no validator has no default to go by. */
function missingTypes({ read }: Context): Tree {
  const { missing, schema } = read.schema!;
  const nested = (path: string[]): unknown => nest(path, valueAt(schema!.types, path));
  return missing.schema.map(({ path }) => nested(path.split(".")) as Tree).reduce(mergeTrees, {});
}

/** The code of the check step, where there is something to check or to hide. */
function checkCode(w: Writer): string | undefined {
  const { onRuntimeError = "throw", envPrefix } = w.options;
  const fields = checkFields(w);
  if (fields.length === 0) {
    const missing = w.read.schema?.missing.schema ?? [];
    if (missing.length === 0) return undefined;
    const required = onRuntimeError === "throw" ? missing : [];
    return w.call("requiredKeys", dataLiteral(missingTypes(w)), dataLiteral(required));
  }
  if (envPrefix) fields.push(`prefix: ${literal([envPrefix].flat()[0] ?? "")}`);
  const checks = `{ ${fields.join(", ")} }`;
  const adjust = w.target.runs === "server" && w.read.schema ? w.target.checks : undefined;
  const check = w.call("schemaCheck", adjust ? w.call(adjust, checks) : checks);
  return takesReadToken(w) ? w.call("withoutServerValues", check) : check;
}

/** The code of a store over `sources`. `warn` is that of a function which prints its failures. */
export function storeCode(w: Writer, sources: string, warn?: string): string {
  const { onRuntimeError } = w.options;
  const schemas = checkCode(w);
  const check = w.options.rules ? w.call("withRules", schemas ?? "") : schemas;
  const fields = [
    check && `check: ${check}`,
    onRuntimeError && `onRuntimeError: ${literal(onRuntimeError)}`,
    warn && `warn: ${warn}`,
  ];
  const options = `{ ${fields.filter(Boolean).join(", ")} }`;
  if (w.target.runs === "browser" && w.target.hot)
    return w.call("createHotStore", sources, options, "import.meta.hot", literal(toId(w.request)));
  const mayPrerender = w.target.runs === "server" && w.target.prerenders;
  return w.call("createStore", mayPrerender ? w.call("prerenderSources", sources) : sources, options);
}
