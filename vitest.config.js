import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { inlineAssets } from "./packages/server/inline-assets.js";

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

const alias = {
  "@signalconf/core": source("core/src/internal.ts"),
  "@signalconf/env": source("env/src/internal.ts"),
  "@signalconf/server": source("server/src/internal.ts"),
  "@signalconf/node": source("node/src/internal.ts"),
};

const unit = (name, test = {}) => ({
  resolve: { alias },
  plugins: [inlineAssets],
  test: { name: `unit:${name}`, root: source(name), include: ["test/*.test.{ts,tsx}"], ...test },
});

const typecheck = { enabled: true, include: ["test/*.test-d.ts"], tsconfig: "test/tsconfig.json" };

const react18 = Object.fromEntries(
  ["react", "react-dom", "@testing-library/react"].map((name) => [
    name,
    source(`react/test/react-18/node_modules/${name}`),
  ]),
);

export default defineConfig({
  test: {
    // The default leaves a core idle, and most tests spend their time waiting for a child process.
    maxWorkers: Math.max(availableParallelism(), 2),
    projects: [
      unit("core", { typecheck }),
      unit("env", { typecheck }),
      unit("node"),
      unit("server"),
      unit("plugin"),
      unit("eslint"),
      unit("react", { environment: "happy-dom", env: { REACT_MAJOR: "19" }, typecheck }),
      unit("react", {
        name: "unit:react-18",
        environment: "happy-dom",
        env: { REACT_MAJOR: "18" },
        alias: react18,
      }),
      unit("vue", { environment: "happy-dom", typecheck }),
      "test/vitest.config.js",
    ],
  },
});
