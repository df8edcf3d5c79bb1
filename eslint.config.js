import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";
import local from "./eslint.rules.js";

/** The folders in each package's src, lowest first. A folder imports only from itself and those before it. */
const folders = {
  core: [
    "values",
    "options",
    "merge",
    "sources",
    "documents",
    "variables",
    "check",
    "resolve",
    "rules",
    "store",
    "page",
  ],
  env: ["fields", "create"],
  node: [
    "files",
    "rules",
    "formats",
    "dotenv",
    "sources",
    "shelve",
    "options",
    "json-schema",
    "deploy",
    "emit",
    "hosting",
    "load",
    "edit",
    "reports",
    "entries",
  ],
  plugin: [
    "runtime",
    "inputs",
    "generate",
    "project",
    "output",
    "factory",
    "bundlers",
    "dev",
    "vite",
    "next",
    "jest",
  ],
  server: [
    "telemetry",
    "storage",
    "overrides",
    "builds",
    "access",
    "content",
    "routes",
    "ofrep",
    "http",
    "service",
  ],
  inspector: [
    "client",
    "values",
    "forms",
    "state",
    "actions",
    "parts",
    "editors",
    "keys",
    "rules",
    "views",
    "shell",
  ],
  cli: ["terminal", "client", "workspace", "init", "commands"],
  nuxt: ["runtime", "module"],
  openfeature: ["flags", "providers"],
};

/** Which of our packages each package may import. */
const mayImport = {
  core: [],
  eslint: [],
  react: ["core"],
  vue: ["core"],
  env: ["core"],
  node: ["core", "env"],
  plugin: ["server", "core", "node"],
  openfeature: ["core"],
  server: ["core", "node", "openfeature"],
  inspector: ["core", "server"],
  cli: ["core", "node", "plugin", "server"],
  nuxt: ["core", "node", "plugin", "server", "vue"],
};

/** The modules that it may take only types from. */
const typesOnly = {
  inspector: ["@signalconf/server"],
  openfeature: ["@openfeature/server-sdk", "@openfeature/web-sdk"],
};

/** Packages that run in browsers list every outside module too, which keeps Node's API out of them. */
const outsideModules = {
  core: ["@preact/signals-core", "@standard-schema/spec", "defu"],
  env: ["@standard-schema/spec"],
  react: ["react"],
  vue: ["vue"],
  openfeature: ["@openfeature/server-sdk", "@openfeature/web-sdk"],
  inspector: ["preact", "preact/hooks", "@preact/signals"],
};

/** Covers `import()` and re-exports as well, which `no-restricted-imports` partly misses. */
const forbid = (pattern, message) => ({
  selector: `:matches(ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration)[source.value=/${pattern.replaceAll("/", "\\u002F")}/]`,
  message,
});

/** `import { type A }` is refused too, since it leaves an import of the module behind. */
function forbidValues(name, other) {
  const { selector, message } = forbid(
    `^${other}$`,
    `packages/${name} may import only types from ${other}: write \`import type\`.`,
  );
  return { selector: `${selector}:not(TSImportType, [importKind="type"], [exportKind="type"])`, message };
}

function boundary(name, packages) {
  const ours = packages.map((other) => `@signalconf/${other}`);
  const outside = outsideModules[name];
  const allowed = [...ours, ...(outside ?? [])];
  // Relative imports are left to `local/folder-order`.
  const pattern = outside
    ? `^(?!\\.|(${allowed.join("|")})$)`
    : `^(signalconf(/|$)|(?!(${ours.join("|")})$)@signalconf/)`;
  return {
    files: [`packages/${name}/src/**`],
    plugins: { local },
    rules: {
      "local/folder-order": ["error", name, folders[name] ?? []],
      "local/no-cycle": "error",
      "no-restricted-syntax": [
        "error",
        forbid(pattern, `packages/${name} may import: ${allowed.join(", ")}.`),
        ...(typesOnly[name] ?? []).map((other) => forbidValues(name, other)),
      ],
      "no-restricted-globals": ["error", ...(outside ? ["process", "Buffer", "require"] : [])],
    },
  };
}

export default defineConfig(
  globalIgnores([
    "**/dist",
    "**/.tmp",
    "**/.nuxt",
    "**/.output",
    "**/signalconf.d.ts",
    "**/fixtures/build-v1",
    "test/formats/fixtures",
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  // tsc finds undefined names in the source; tests and fixtures run in both Node and the browser.
  { rules: { "no-undef": "off" } },
  {
    files: ["packages/*/src/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  Object.entries(mayImport).map(([name, packages]) => boundary(name, packages)),
  {
    files: ["playground/**", "test/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        forbid("^@signalconf/|/packages/", "Import `signalconf`, as a user does."),
      ],
    },
  },
);
