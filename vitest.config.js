import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { inlineAssets } from "./packages/server/inline-assets.js";

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

const alias = {
  "@signalconf/core": source("core/src/internal.ts"),
  "@signalconf/env": source("env/src/internal.ts"),
  "@signalconf/openfeature": source("openfeature/src/internal.ts"),
  "@signalconf/server": source("server/src/internal.ts"),
  "@signalconf/node": source("node/src/internal.ts"),
};

/** The default leaves a core idle. Projects that run together must agree on it. */
const maxWorkers = Math.max(availableParallelism(), 2);

const unit = (name, test = {}) => ({
  resolve: { alias },
  plugins: [inlineAssets],
  test: {
    name: `unit:${name}`,
    root: source(name),
    maxWorkers,
    // They share the machine with real builds.
    testTimeout: 30_000,
    include: ["test/**/*.test.{ts,tsx}"],
    ...test,
  },
});

const typecheck = { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" };

const react18 = Object.fromEntries(
  ["react", "react-dom", "@testing-library/react"].map((name) => [
    name,
    source(`react/test/react-18/node_modules/${name}`),
  ]),
);

/** Tests of the packed package with real tools. */
const packed = (name, include, exclude = []) => ({
  root: fileURLToPath(new URL("test", import.meta.url)),
  test: {
    name,
    include,
    exclude: ["**/node_modules", "**/.tmp", "**/fixtures", ...exclude],
    maxWorkers,
    globalSetup: ["support/setup.ts"],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
});

/** The main job, end to end. With the unit tests it is to take under five minutes on two cores. */
const MAIN_JOB = [
  "package/{api,size}.test.ts",
  "vite/{production,dev,secrets}.test.ts",
  "nuxt/{server,operations}.test.ts",
  "deploy/emit.test.ts",
  "live/serve.test.ts",
];

export default defineConfig({
  test: {
    projects: [
      unit("core", { typecheck }),
      unit("env", { typecheck }),
      unit("node"),
      unit("server"),
      unit("eslint"),
      unit("openfeature"),
      unit("react", { environment: "happy-dom", env: { REACT_MAJOR: "19" }, typecheck }),
      unit("react", {
        name: "unit:react-18",
        environment: "happy-dom",
        env: { REACT_MAJOR: "18" },
        alias: react18,
      }),
      unit("vue", { environment: "happy-dom", typecheck }),
      packed("main", MAIN_JOB),
      packed("hosts", ["**/*.test.ts"], MAIN_JOB),
    ],
  },
});
