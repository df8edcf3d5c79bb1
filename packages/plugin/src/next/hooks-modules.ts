// `~config/react` under Next, where a page's markup may be older than the values that a browser starts with.
import type { Page } from "@signalconf/core";
import { literal } from "../generate/literal.ts";
import { bindingCode, pageArguments } from "../generate/page.ts";
import { pageName } from "../generate/sources.ts";
import type { Writer } from "../generate/writer.ts";
import { type NextApp, RUNTIME } from "./stubs.ts";

const REACT = "signalconf/internal/react";

interface Build {
  app: NextApp;
  dev: boolean;
}

function exportsOf(w: Writer, hooks: string): string {
  const names = "useConfig, useConfigStatus, ConfigProvider, ConfigScript";
  if (!w.options.rules || w.request.search) return `export const { ${names} } = ${hooks};`;
  const root = w.use("sharedStore");
  const visits = w.target.runs === "browser" ? w.call("browserVisits", root) : w.call("serverVisits");
  return `export const { ${names}, VisitorProvider } = ${w.named("withVisitorProvider", REACT)}(${hooks}, ${root}, ${visits});`;
}

const hasShells = ({ app, dev }: Build): boolean => !!app.cacheComponents && !dev;

/** The public keys that are required, and that only the deployment sets. */
const missingKeys = ({ read }: Writer): string[] => read.schema?.missing.schema.map(({ path }) => path) ?? [];

const notesName = (w: Writer): string => literal(`${w.app.ofPackage}${pageName(w)}`);

export function serverHooksModule(w: Writer, build: Build, page: Partial<Page>): string {
  const hooksWith = (scripts: string): string =>
    w.call("createPageHooks", ...pageArguments(w, page), scripts);
  if (hasShells(build)) {
    const hooks = hooksWith(w.named("shellScripts", RUNTIME));
    const inserted = w.named("ServerInsertedHTMLContext", "next/navigation");
    return exportsOf(
      w,
      `${w.named("withWrittenNotes", REACT)}(${hooks}, ${w.use("sharedStore")}, ${notesName(w)}, ${inserted})`,
    );
  }
  const missing = missingKeys(w);
  if (missing.length === 0) return exportsOf(w, bindingCode(w, "Hooks", page));
  return exportsOf(w, hooksWith(`${w.named("scriptsRequiring", RUNTIME)}(${literal(missing)})`));
}

export function browserHooksModule(w: Writer, build: Build): string {
  if (build.dev) return exportsOf(w, bindingCode(w, "Hooks"));
  const prerenders = hasShells(build) || missingKeys(w).length > 0;
  const hooks = bindingCode({ ...w, target: { ...w.target, prerenders } }, "Hooks");
  return exportsOf(
    w,
    hasShells(build) ? `${w.named("withReadNotes", REACT)}(${hooks}, ${notesName(w)})` : hooks,
  );
}
