import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

const alias = {
  "@signalconf/core": source("core/src/internal.ts"),
  "@signalconf/node": source("node/src/internal.ts"),
};

const unit = (name, test = {}) => ({
  resolve: { alias },
  test: { name: `unit:${name}`, root: source(name), include: ["test/*.test.{ts,tsx}"], ...test },
});

export default defineConfig({
  test: {
    projects: [
      unit("core"),
      unit("node"),
      unit("plugin"),
      unit("react", { environment: "happy-dom" }),
      unit("vue", { environment: "happy-dom" }),
      "test/vitest.config.js",
    ],
  },
});
