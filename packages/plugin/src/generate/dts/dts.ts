import { dirname, relative } from "node:path";
import { child, isObject, mergeTrees } from "@signalconf/core";
import type { Inputs } from "../../inputs/inputs.ts";
import { valueType } from "./dts-value.ts";

const exportDefault = (type: string): string[] => [`const value: ${type};`, "export default value;"];
const members = (type: string, names: string[]): string[] =>
  names.map((name) => `export const ${name}: ${type}["${name}"];`);

function formats(config: string): Record<string, string[]> {
  const snapshot = `import("signalconf").Snapshot<${config}>`;
  const store = `import("signalconf").ConfigStore<${config}>`;
  return {
    "/awaited": exportDefault(snapshot),
    "/promise": exportDefault(`Promise<${snapshot}>`),
    "/ref": exportDefault(`Pick<${store}, "current" | "ready">`),
    "/proxy": [...exportDefault(snapshot), `export const ready: Promise<${snapshot}>;`],
    "/raw": exportDefault("Array<Record<string, unknown> | Promise<Record<string, unknown>>>"),
    "/store": exportDefault(store),
    "/html": [`export function configScripts(fork?: ${store}): string;`],
    "/react": members(`import("signalconf/react").ConfigHooks<${config}>`, [
      "useConfig",
      "useConfigStatus",
      "ConfigProvider",
      "ConfigScript",
    ]),
    "/vue": members(`import("signalconf/vue").ConfigComposables<${config}>`, [
      "useConfig",
      "useConfigStatus",
      "configPlugin",
      "ConfigScript",
    ]),
  };
}

const serverExports = (config: string): string[] => [
  ...exportDefault(`import("signalconf").Snapshot<${config}>`),
  `export const store: import("signalconf").ConfigStore<${config}>;`,
];

/** For the route file of a Next app. */
const NEXT_ROUTE = [
  ...["GET", "POST", "PUT", "PATCH", "DELETE"].map(
    (method) => `export function ${method}(request: Request): Promise<Response>;`,
  ),
  "export function apiRoute(request: unknown, response: unknown): Promise<void>;",
];

/** For a Next app with rules, by the name under `next/`. */
function nextVisitorModules(importPath: string): Record<string, string[]> {
  const from = (name: string): string => `import(${JSON.stringify(`${importPath}/${name}`)})`;
  const config = `Promise<import("signalconf").Snapshot<${from("server")}.ServerConfig>>`;
  const visit = `${from("next/provider")}.Visit`;
  const exchange = "request: { req: object; res: object }";
  return {
    app: [
      `export function getConfig(): ${config};`,
      `export function getVisit(): Promise<${visit} | undefined>;`,
    ],
    pages: [
      `export function getConfig(${exchange}): ${config};`,
      `export function getVisit(${exchange}): Promise<${visit}>;`,
    ],
    provider: [
      `type Provider = typeof ${from("react")}.ConfigProvider;`,
      `export interface Visit { readonly context: import("signalconf").ConfigContext; readonly time: number }`,
      `export function VisitorProvider(props: { visit: Visit | undefined } & Omit<Parameters<Provider>[0], "store">): ReturnType<Provider>;`,
    ],
  };
}

const declare = (name: string, lines: string[]): string =>
  `declare module ${JSON.stringify(name)} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;

/** What `shape` has and `known` has not. */
function beyond(shape: unknown, known: unknown): unknown {
  if (known === undefined) return shape;
  if (!isObject(shape)) return undefined;
  const fields = Object.entries(shape).map(
    ([key, inner]) => [key, beyond(inner, child(known, key))] as const,
  );
  const kept = fields.filter(([, inner]) => inner !== undefined);
  return kept[0] && Object.fromEntries(kept);
}

/** `values`, with `undefined` at each key of `unset` that it lacks, which is typed as optional text. */
function withUnset(values: unknown, unset: unknown): unknown {
  if (!isObject(unset) || !isObject(values)) return values;
  const filled = Object.keys(unset)
    .filter((key) => !isObject(unset[key]) || child(values, key) !== undefined)
    .map((key): [string, unknown] => [key, withUnset(child(values, key), unset[key])]);
  return { ...values, ...Object.fromEntries(filled) };
}

/** The lines that declare `name` as the output of a schema. Without `allowJs` a JavaScript file has no types. */
function outputType(name: string, exported: string, from: string, fallback: string): string[] {
  return [
    "// @ts-ignore",
    `type ${name}Schema = typeof import(${JSON.stringify(from)}).${exported};`,
    `type ${name} = 0 extends 1 & ${name}Schema ? ${fallback} : NonNullable<${name}Schema["~standard"]["types"]>["output"];`,
  ];
}

function configTypes(
  importPath: string,
  read: Inputs,
  path: string,
  keepText: boolean,
): [string[], string[]] {
  const { defaults, server, schema } = read;
  const type = (value: unknown): string => valueType(value, keepText);
  const plainType = (value: unknown): string =>
    type(read.inputs.reduce((known, { unset }) => withUnset(known, unset), value));
  const plain = `export type Config = ${plainType(defaults)};`;
  if (!schema) return [[plain], [`export type ServerConfig = ${plainType(server?.shape ?? defaults)};`]];

  const from = `./${relative(dirname(path), schema.path).replaceAll("\\", "/")}`.replace(/ts$/, "js");
  const known = mergeTrees(schema.schema?.types ?? {}, defaults);
  const own = beyond(server?.shape, known);
  const ownType = own ? type(own) : "unknown";
  return [
    schema.schema
      ? [...outputType("Output", "default", from, type(known)), "export type Config = Output;"]
      : [plain],
    [
      ...(schema.serverSchema
        ? outputType("Output", "server", from, ownType)
        : [`type Output = ${ownType};`]),
      `export type ServerConfig = import(${JSON.stringify(importPath)}).Config & Output;`,
    ],
  ];
}

/** The declarations of every import of one alias. A search string has other sources, so its keys are unknown. */
export function declarations(importPath: string, read: Inputs, path: string, keepText = false): string {
  const [config, serverConfig] = configTypes(importPath, read, path, keepText);
  const typed = formats(`import(${JSON.stringify(importPath)}).Config`);
  const untyped = formats("Record<string, unknown>");
  return [
    declare(importPath, [...config, ...formats("Config")["/awaited"]!]),
    declare(`${importPath}/server`, [...serverConfig, ...serverExports("ServerConfig")]),
    declare(`${importPath}/server?*`, serverExports("Record<string, unknown>")),
    declare(`${importPath}/next/route`, NEXT_ROUTE),
    declare(`${importPath}/next/instrumentation`, ["export function register(): Promise<void>;"]),
    ...Object.entries(nextVisitorModules(importPath)).map(([name, lines]) =>
      declare(`${importPath}/next/${name}`, lines),
    ),
    ...Object.entries(typed).map(([format, lines]) => declare(importPath + format, lines)),
    ...Object.entries({ "": untyped["/awaited"]!, ...untyped }).map(([format, lines]) =>
      declare(`${importPath}${format}?*`, lines),
    ),
  ].join("");
}
