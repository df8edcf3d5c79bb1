import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { createFolder } from "./folder.ts";

/** A project folder for the current test, with the warnings that loading it prints. Objects are written as JSON. */
export function createProject(files: Record<string, string | object>) {
  const cwd = createFolder({});
  function write(name: string, content: string | object) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(cwd, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  const warnings: string[] = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((message: string) => void warnings.push(message));
  onTestFinished(() => spy.mockRestore());
  return { cwd, write, warnings };
}
