import { type DescribedSchema, mergePlain, nest, type Tree, valueAt } from "@signalconf/core";
import { dataLiteral, literal } from "./literal.ts";
import { toId } from "./module-id.ts";
import type { Context, Writer } from "./writer.ts";

/** Whether the public engine of a browser runs a schema. */
export const browserValidates = ({ read, options }: Context): boolean =>
  !!read.schema?.schema && options.validateAtRuntime !== false;

const described = (schema: string, { types, sensitive }: DescribedSchema): string =>
  `{ schema: ${schema}, types: ${dataLiteral(types)}, sensitive: ${dataLiteral(sensitive)} }`;

/** The fields that a checked engine takes. A browser gets the public part of the file alone. */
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
  return missing.schema.map(({ path }) => nested(path.split(".")) as Tree).reduce(mergePlain, {});
}

/** The code of an engine over `sources`. It is a checked one only where there is something to check or to hide. */
export function engineCode(w: Writer, sources: string): string {
  const { onRuntimeError, envPrefix } = w.options;
  const checks = checkFields(w);
  const fields = [...checks];
  if (onRuntimeError) fields.push(`onRuntimeError: ${literal(onRuntimeError)}`);
  if (checks[0] && envPrefix) fields.push(`prefix: ${literal([envPrefix].flat()[0] ?? "")}`);

  const missing = (!checks[0] && w.read.schema?.missing.schema) || [];
  if (missing[0]) {
    sources = w.call("withTypes", sources, dataLiteral(missingTypes(w)));
    if ((onRuntimeError ?? "throw") === "throw")
      fields.push(`compute: ${w.call("requiring", dataLiteral(missing))}`);
  }

  let options = `{ ${fields.join(", ")} }`;
  if (w.target.runs === "browser" && w.target.hot)
    return w.call("createHotEngine", sources, options, "import.meta.hot", literal(toId(w.request)));
  if (w.target.runs === "server" && w.target.checks && w.read.schema)
    options = w.call(w.target.checks, options);
  return w.call(checks[0] ? "createCheckedEngine" : "createEngine", sources, options);
}
