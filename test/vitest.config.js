import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "packed",
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules", "**/.tmp", "**/fixtures"],
    globalSetup: ["support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
