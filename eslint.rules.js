// Rules on the relative imports of a package's source. eslint.config.js holds the table of folders.
import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

/** The node that names a module, if `node` is an import of any kind or a re-export. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
}

/** The path that each relative import of a file leads to, and where the import stands in `text`. */
function relativeImports(file, text) {
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  function visit(node) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith("."))
      imports.push({ target: resolve(dirname(file), specifier.text), index: specifier.getStart(tree) });
    ts.forEachChild(node, visit);
  }
  visit(tree);
  return imports;
}

/** Reports each relative import of the linted file for which `problemWith(target)` gives a message. */
function checkImports(context, problemWith) {
  const { filename, sourceCode } = context;
  for (const { target, index } of relativeImports(filename, sourceCode.text)) {
    const message = problemWith(target);
    if (message) context.report({ loc: sourceCode.getLocFromIndex(index), message });
  }
}

const folderOrder = {
  meta: {
    type: "problem",
    schema: [
      { type: "string", description: "The package's name" },
      { type: "array", items: { type: "string" }, description: "Its folders, lowest first" },
    ],
  },
  create(context) {
    const [name, row] = context.options;
    const marker = ["", "packages", name, "src", ""].join(sep);
    const src = context.filename.slice(0, context.filename.lastIndexOf(marker) + marker.length);

    /** Undefined for an entry, which lies directly in src, and ".." for what lies outside. */
    function folderOf(path) {
      const [first, ...rest] = relative(src, path).split(sep);
      return rest.length > 0 || first === ".." ? first : undefined;
    }

    const own = folderOf(context.filename);
    const allowed = row.slice(0, row.indexOf(own) + 1);

    function problemWith(target) {
      const folder = folderOf(target);
      if (folder === "..") return `packages/${name} may import by a relative path only from its own src.`;
      // An entry may import any folder, and a folder that is not listed has no place to be judged by.
      if (!row.includes(own) || allowed.includes(folder)) return undefined;
      const refused = folder ? `${folder}/` : "an entry directly in src/";
      return `${own}/ may import from ${allowed.join(", ")}, but not from ${refused}. Move what both need into a lower folder.`;
    }

    return {
      Program() {
        if (own && !row.includes(own))
          context.report({
            loc: { line: 1, column: 0 },
            message: `List "${own}" in the row of ${name} in \`folders\` in eslint.config.js, after the folders that it imports.`,
          });
        checkImports(context, problemWith);
      },
    };
  },
};

const parsed = new Map();

/** The files that `file` imports. An editor keeps ESLint running, so a changed file is read again. */
function targetsOf(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  if (parsed.get(file)?.modified !== stats.mtimeMs) {
    const targets = relativeImports(file, readFileSync(file, "utf8")).map(({ target }) => target);
    parsed.set(file, { modified: stats.mtimeMs, targets });
  }
  return parsed.get(file).targets;
}

/** The shortest chain of imports that leads from `start` to `goal`, if there is one. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const target of targetsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
}

// Written by hand because `no-cycle` of eslint-plugin-import-x passes over type-only imports.
const noCycle = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const { filename } = context;

    function problemWith(target) {
      const chain = chainBetween(target, filename);
      if (!chain) return undefined;
      const names = [filename, ...chain].map((file) => relative(dirname(filename), file));
      return `Import cycle: ${names.join(" → ")}. Move what these files share into one of its own.`;
    }

    return { Program: () => checkImports(context, problemWith) };
  },
};

export default { rules: { "folder-order": folderOrder, "no-cycle": noCycle } };
