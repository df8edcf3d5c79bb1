import { readFileSync } from "node:fs";
import { readOptions } from "@signalconf/node";
import type { App } from "../detect.ts";
import type { Step } from "./setup.ts";

/** The step for a file that is there. `edit` gives nothing where that is not safe, and `lines` are then the user's to add. */
export function change(path: string, edit: (text: string) => string | undefined, lines: string[]): Step {
  const bytes = readFileSync(path);
  const text = bytes.toString();
  const edited = bytes.equals(Buffer.from(text)) ? edit(text) : undefined;
  if (edited === text) return { path, action: "keep" };
  return edited ? { path, action: "edit", text: edited } : { path, action: "ask", lines };
}

/** The app's alias, from a plain string in its bundler's config or from `signalconf.config.*`. */
export function importPathOf({ configFile }: App, root: string): string {
  const text = configFile ? readFileSync(configFile, "utf8") : "";
  const inline = /\bimportPath\s*:\s*["']([^"']+)["']/.exec(text)?.[1];
  return inline ?? readOptions({}, root)[0].importPath ?? "~config";
}
