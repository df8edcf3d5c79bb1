import ts from "typescript";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { describeCommands } from "./api-commands.ts";
import { describeRoutes } from "./api-routes.ts";

const printer = ts.createPrinter({ removeComments: true });

/** Each public entry's exports, then every declaration of ours that they lead to. */
function describeApi(entries: [name: string, file: string][], folder: string) {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const declarations = new Set<ts.Node>();

  function follow(symbol?: ts.Symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const isOurs = statement.getSourceFile().fileName.startsWith(folder);
      if (!isOurs || !statement.parent || !ts.isSourceFile(statement.parent) || declarations.has(statement))
        continue;
      declarations.add(statement);
      const visit = (child: ts.Node) =>
        ts.isIdentifier(child) ? follow(checker.getSymbolAtLocation(child)) : ts.forEachChild(child, visit);
      visit(statement);
    }
  }

  const lists = entries.map(([name, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
    exported.forEach(follow);
    return `${name}: ${exported
      .map((symbol) => symbol.name)
      .sort()
      .join(", ")}`;
  });
  const texts = [...declarations].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ""),
  );
  return `${lists.join("\n")}\n\n${texts.sort().join("\n")}\n`;
}

// Programs written against a release must keep working. If the difference only adds, accept it with `vitest -u`.
test("the public API is the recorded one", async () => {
  await using app = createApp({ "config.json": { banner: "Welcome" } });
  const folder = app.path("node_modules/signalconf");
  const { exports } = JSON.parse(app.read("node_modules/signalconf/package.json"));
  const entries = Object.entries(exports).flatMap(([name, target]): [string, string][] => {
    if (/^\.\/(internal|package\.json)/.test(name)) return [];
    const file = (target.types ?? target.replace(/\.js$/, ".d.ts")).replace("*", "proxy");
    return [[name.replace(".", "signalconf"), `${folder}/${file}`]];
  });
  const parts = [describeApi(entries, folder), await describeCommands(app), await describeRoutes(app)];
  await expect(parts.join("\n")).toMatchFileSnapshot("api.txt");
});
