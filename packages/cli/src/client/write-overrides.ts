import { ConfigError, isEqual, type Tree } from "@signalconf/core";
import type { BuildWarning, State } from "@signalconf/server";
import type { Report } from "../terminal/command.ts";
import { print } from "../terminal/terminal.ts";
import { buildWarnings, warningPrinter } from "./build-warnings.ts";
import { changeTable, expectedChanges, listChanges } from "./changes.ts";
import { type Client, Conflict } from "./service-client.ts";
import { refusalNote, refusedAt, refusedOf, valuesOf } from "./service-state.ts";

export const MESSAGE_FLAG = {
  message: { type: "string", alias: "m", description: "Why, for the history" },
} as const;

export interface Write {
  route: string;
  method: string;
  /** Called again with the newer state if another writer was first. */
  bodyOf: (state: State) => unknown;
  message?: string;
  force?: boolean;
  /** A key whose override must be in effect afterwards. */
  mustApply?: string;
  /** Only tell what would change. */
  isDryRun?: boolean;
}

function assertApplied(state: State, key: string | undefined): void {
  const failed = key === undefined ? [] : refusedAt(state, key);
  const issues = failed.map(({ path, reason }) => ({
    path: path.join("."),
    message: reason,
    source: "overrides",
  }));
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

function routeOf({ route, message, force }: Write): string {
  const query = new URLSearchParams({ ...(message && { message }), ...(force && { force: "" }) });
  return `${route}?${query.toString()}`;
}

function dryRunReport(before: State, checked: Tree, warnings: BuildWarning[]): Report {
  const changes = expectedChanges(before, checked);
  return {
    data: { ok: true, dryRun: true, version: before.version, changes, warnings },
    text: `Would change version ${before.version}\n${changeTable(changes) || "  No override would change."}\nNothing was stored.`,
  };
}

function storedReport(before: State, after: State, warnings: BuildWarning[]): Report {
  const version = before.version + 1;
  const note = refusalNote(refusedOf(after), (after as Partial<State>).refused?.count);
  if (note) print(process.stderr, note);
  const changes = listChanges(valuesOf(before), valuesOf(after));
  const unchanged =
    refusedOf(before).length > 0
      ? "No value has changed in this build. One may have in another."
      : "No value has changed.";
  return {
    data: { ok: true, version, changes, warnings },
    text: `Version ${version}\n${changeTable(changes) || `  ${unchanged}`}`,
  };
}

/** Builds on exactly the state that it reads, so that the old values it prints are true. */
async function attempt(
  client: Client,
  write: Write,
  printWarnings: (all: BuildWarning[]) => void,
): Promise<Report> {
  const before = await client<State>("state");
  const request = { method: write.method, body: write.bodyOf(before), ifMatch: before.version };
  const check = (): Promise<Tree> => client<Tree>(`${routeOf(write)}&check`, request);
  // A refusal is left to the write itself, which the service logs and counts.
  const checked = await (write.isDryRun ? check() : check().catch(() => undefined));
  const warnings = await buildWarnings(client, checked);
  printWarnings(warnings);
  if (write.isDryRun) return dryRunReport(before, checked!, warnings);
  // The service judges only what a write changes, so it would store a refused value again.
  if (isEqual(checked, before.overrides)) assertApplied(before, write.mustApply);
  await client(routeOf(write), request);
  const after = await client<State>("state");
  assertApplied(after, write.mustApply);
  return storedReport(before, after, warnings);
}

/** Checks a change of the overrides, stores it, and tells what it has changed. */
export async function writeOverrides(client: Client, write: Write): Promise<Report> {
  const printWarnings = warningPrinter();
  for (;;) {
    try {
      return await attempt(client, write, printWarnings);
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
    }
  }
}
