import { readFileSync } from "node:fs";
import type * as Babel from "@babel/parser";
import { sourceError } from "@signalconf/core";
import { displayName, importedFiles, isFile, lazy } from "@signalconf/node";
import type { Host } from "../inputs/host.ts";
import { literal } from "./literal.ts";
import { isType, namesIn, type Node, withoutTypes } from "./syntax-tree.ts";

/** One import, declaration or other statement of the file. The default export binds `default`. */
interface Piece {
  binds: string[];
  uses: string[];
  /** The module that it imports. */
  from?: string;
  /** Whether it takes all exports of that module. */
  whole?: boolean;
  code: () => string;
}
const SERVER = "export server";
const nameOf = (node: Node): string => node.name ?? (node.value as string);

function locate(specifier: string, path: string): string {
  if (!specifier.startsWith(".")) return specifier;
  const paths = importedFiles(specifier, path);
  return (paths.find(isFile) ?? paths[0]!).replaceAll("\\", "/");
}

function piecesOf(statement: Node, print: (node: Node) => string, path: string, host: Host): Piece[] {
  const { type, declaration, source } = statement;
  const specifiers = (statement.specifiers ?? []).filter((specifier) => !isType(specifier));
  const from = source ? locate(nameOf(source), path) : undefined;
  const attributes = statement.attributes?.[0]
    ? ` with { ${statement.attributes.map(print).join(", ")} }`
    : "";
  const tail = (): string => `${literal(host.specifier?.(from!) ?? from)}${attributes};`;
  if (isType(statement)) return [];
  // It may be where `server` comes from.
  if (type === "ExportAllDeclaration") return [{ binds: [SERVER], uses: [], from, code: () => "" }];
  if (type === "ImportDeclaration" && !statement.specifiers![0])
    return [{ binds: [], uses: [], from, code: () => `import ${tail()}` }];
  if (type === "ImportDeclaration")
    return specifiers.map((specifier) => {
      const clause = specifier.imported ? `{ ${print(specifier)} }` : print(specifier);
      return {
        binds: [nameOf(specifier.local!)],
        whole: specifier.type === "ImportNamespaceSpecifier",
        uses: [],
        from,
        code: () => `import ${clause} from ${tail()}`,
      };
    });
  if (type === "ExportDefaultDeclaration")
    return [
      {
        binds: ["default"],
        uses: namesIn(declaration!),
        code: () => `export default ${print(declaration!)};`,
      },
    ];
  if (declaration)
    return piecesOf(declaration, print, path, host).map((piece) =>
      piece.binds.includes("server") ? { ...piece, binds: [...piece.binds, SERVER] } : piece,
    );
  if (type === "ExportNamedDeclaration")
    return specifiers.map((specifier) => ({
      binds: [`export ${nameOf(specifier.exported!)}`.replace("export default", "default")],
      uses: from ? [] : [nameOf(specifier.local!)],
      from,
      code: () => `export { ${print(specifier)} }${from ? ` from ${tail()}` : ";"}`,
    }));
  if (statement.declarations)
    return statement.declarations.map((node) => ({
      binds: namesIn(node.id!),
      uses: namesIn(node),
      code: () => `${statement.kind} ${print(node)};`,
    }));
  return [
    {
      binds: statement.id ? [nameOf(statement.id)] : [],
      uses: namesIn(statement),
      code: () => `${print(statement)};`,
    },
  ];
}

function reach(pieces: Piece[], names: string[], found = new Set<Piece>()): Set<Piece> {
  for (const piece of pieces)
    if (!found.has(piece) && piece.binds.some((name) => names.includes(name)))
      reach(pieces, piece.uses, found.add(piece));
  return found;
}

/**
 * The schema file as JavaScript, with only what its default export needs. Tree shaking would not do: a call may have
 * side effects, and a source map or a dev server shows the whole file anyway.
 */
export function publicSchemaCode(path: string, host: Host): string {
  const name = displayName(host.root, path);
  const text = readFileSync(path, "utf8");
  const refuse = (problem: string): never => {
    throw sourceError("usage", name, `cannot keep the \`server\` export out of the browser: ${problem}`);
  };
  const { parse } = lazy<typeof Babel>("@babel/parser");
  const { body } = parse(text, {
    sourceType: "module",
    plugins: ["typescript"],
    attachComment: false,
  }).program;
  const print = (node: Node): string =>
    withoutTypes(text, node, ({ start, end }) =>
      refuse(`move \`${text.slice(start, end).split(/[\n{]/)[0]!.trim()}\` to a module of its own`),
    );
  const pieces = (body as Node[]).flatMap((statement) => piecesOf(statement, print, path, host));

  const kept = reach(pieces, ["default"]);
  if (!kept.size) refuse("write the file as an ES module, with `export default`");
  const exported = pieces.filter(({ binds }) => binds.includes(SERVER));
  const named = exported.flatMap(({ binds, uses }) => (binds.includes("server") ? [] : uses));
  const server = [...exported, ...pieces.filter(({ binds }) => binds.some((bound) => named.includes(bound)))];
  if (server.some((piece) => kept.has(piece)))
    refuse("the default export is made from it, so make `server` from the public schema instead");

  const isLocal = (from?: string): boolean => !!from && isFile(from);
  const keptModules = [...kept].map(({ from }) => from);
  const shared = [...reach(pieces, [SERVER])].find(
    (piece) => (piece.whole || !kept.has(piece)) && isLocal(piece.from) && keptModules.includes(piece.from),
  );
  if (shared)
    refuse(
      `browsers would get all of ${displayName(host.root, shared.from!)}, so move what only \`server\` needs out of it`,
    );

  // A statement such as `z.config(…)` binds nothing, and stays if all that it names does.
  const stays = (piece: Piece): boolean =>
    kept.has(piece) || (!piece.binds[0] && [...reach(pieces, piece.uses)].every((used) => kept.has(used)));
  return pieces
    .filter(stays)
    .map(({ code }) => code())
    .join("\n");
}
