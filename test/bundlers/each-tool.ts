import { test } from "vitest";
import type { Tool } from "./tools.ts";

/** Farm's native compiler panics now and then on a busy machine. No other test is tried again, so a race of ours fails. */
const retriesOf = ({ name }: Tool) => (name === "Farm" && process.env.CI ? 2 : 0);

/** `test.for`, with retries for the tools that need them. */
export const testEach =
  <T extends Tool>(tools: T[]) =>
  (title: string, run: (tool: T) => Promise<void>) => {
    for (const tool of tools)
      test(
        title.replace(/\$(\w+)/g, (_, key) => tool[key]),
        { retry: retriesOf(tool) },
        () => run(tool),
      );
  };
