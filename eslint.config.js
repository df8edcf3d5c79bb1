import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

/** Which of our packages each package may import. */
const mayImport = {
  core: [],
  eslint: [],
  react: ["core"],
  vue: ["core"],
  env: ["core"],
  node: ["core", "env"],
  plugin: ["server", "core", "node"],
  server: ["core", "node"],
  inspector: ["core", "server"],
  cli: ["core", "node", "plugin", "server"],
  nuxt: ["core", "node", "plugin", "server", "vue"],
};

/** Packages that run in browsers list every outside module too, which keeps Node's API out of them. */
const outsideModules = {
  core: ["@preact/signals-core", "@standard-schema/spec"],
  env: ["@standard-schema/spec"],
  react: ["react"],
  vue: ["vue"],
};

/** Covers `import()` and re-exports as well, which `no-restricted-imports` partly misses. */
const forbid = (pattern, message) => ({
  selector: `:matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)[source.value=/${pattern.replaceAll("/", "\\u002F")}/]`,
  message,
});

function boundary(name, packages) {
  const ours = packages.map((other) => `@signalconf/${other}`);
  const outside = outsideModules[name];
  const allowed = [...ours, ...(outside ?? [])];
  const pattern = outside
    ? `^(?!\\./(?!\\.\\.)|(${allowed.join("|")})$)`
    : `^((\\./)?\\.\\./|signalconf(/|$)|(?!(${ours.join("|")})$)@signalconf/)`;
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      "no-restricted-syntax": [
        "error",
        forbid(pattern, `packages/${name} may import: ${allowed.join(", ")}.`),
      ],
      "no-restricted-globals": ["error", ...(outside ? ["process", "Buffer", "require"] : [])],
    },
  };
}

export default defineConfig(
  globalIgnores(["**/dist", "**/.tmp", "**/.nuxt", "**/.output", "**/signalconf.d.ts"]),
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
