import { child, ConfigError, isEqual, once, RULES, type Tree } from "@signalconf/core";
import type { State } from "@signalconf/server";
import type { Report } from "../terminal/command.ts";
import { print } from "../terminal/terminal.ts";
import { buildWarnings } from "./build-warnings.ts";
import { changeTable, expectedChanges, listChanges } from "./changes.ts";
import { handBackRows, ruleChanges, ruleRows } from "./rules/rule-changes.ts";
import { listRules, refusedRulesNote, rulesOf } from "./rules/rule-state.ts";
import { ruleWarnings } from "./rules/rule-warnings.ts";
import { type Client, Conflict } from "./service-client.ts";
import { refusalNote, refusedAt, refusedOf, valuesOf } from "./service-state.ts";

export const MESSAGE_FLAG = {
  message: { type: "string", alias: "m", description: "Why, for the history" },
} as const;

export const FORCE_FLAG = {
  force: {
    type: "boolean",
    description: "Admit a key that the app does not have. Every visitor can read it",
  },
} as const;

export const DRY_RUN_FLAG = {
  "dry-run": { type: "boolean", description: "Check it and show the difference, but store nothing" },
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
  /** A rule that must not be refused afterwards. */
  mustRun?: string;
  /** What to warn of once the write has passed, given the state before it and the overrides after. */
  notesOf?: (state: State, overrides: Tree) => string[];
  /** Only tell what would change. */
  isDryRun?: boolean;
  /** Told, before the write, of the open tabs that will refuse it. */
  warn: (message: string) => void;
}

function assertApplied(state: State, { mustApply: key, mustRun }: Write): void {
  const failed = key === undefined ? [] : refusedAt(state, key);
  const issues = failed.map(({ path, reason }) => ({
    path: path.join("."),
    message: reason,
    source: "overrides",
  }));
  for (const { name, reason } of listRules(state))
    if (reason && name === mustRun)
      issues.push({ path: "", message: reason, source: `rule ${JSON.stringify(name)} in overrides` });
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

function routeOf({ route, message, force }: Write): string {
  const query = new URLSearchParams({ ...(message && { message }), ...(force && { force: "" }) });
  return `${route}?${query.toString()}`;
}

/** What storing `overrides` does to the rules, as data and as rows. `below` is the list that counts if they have none. */
function rulesReport(before: State, overrides: Tree, below?: unknown): { data: object; rows: string[][] } {
  if (isEqual(before.overrides[RULES], overrides[RULES])) return { data: {}, rows: [] };
  const old = (before as Partial<State>).rules?.list;
  const now = overrides[RULES] ?? below ?? old;
  return {
    data: { rules: ruleChanges(old, now) },
    rows: [...ruleRows(old, now), ...handBackRows(before.overrides, overrides)],
  };
}

function dryRunReport(before: State, checked: Tree): Report {
  const changes = expectedChanges(before, checked);
  const rules = rulesReport(before, checked);
  return {
    data: { ok: true, dryRun: true, version: before.version, changes, ...rules.data },
    text: `Would change version ${before.version}\n${changeTable(changes, rules.rows) || "  No override would change."}\nNothing was stored.`,
  };
}

function storedReport(before: State, stored: Tree, after: State): Report {
  const version = before.version + 1;
  const note = refusalNote(refusedOf(after), (after as Partial<State>).refused?.count);
  for (const each of [note, refusedRulesNote(listRules(after))]) if (each) print(process.stderr, each);
  const rules = rulesReport(before, stored, (after as Partial<State>).rules?.list);
  const changes = listChanges(valuesOf(before), valuesOf(after));
  const unchanged =
    refusedOf(before).length > 0
      ? "No value has changed in this build. One may have in another."
      : "No value has changed.";
  return {
    data: { ok: true, version, changes, ...rules.data },
    text: `Version ${version}\n${changeTable(changes, rules.rows) || `  ${unchanged}`}`,
  };
}

/** Builds on exactly the state that it reads, so that the old values it prints are true. */
async function attempt(client: Client, write: Write): Promise<Report> {
  const before = await client<State>("state");
  const request = { method: write.method, body: write.bodyOf(before), ifMatch: before.version };
  if (child(request.body, RULES)) rulesOf(before);
  function warnOf(overrides: Tree): void {
    const notes = [...ruleWarnings(before, overrides), ...(write.notesOf?.(before, overrides) ?? [])];
    for (const note of notes) write.warn(note);
  }
  const check = (): Promise<Tree> => client<Tree>(`${routeOf(write)}&check`, request);
  // A refusal is left to the write itself, which the service logs and counts.
  const checked = await (write.isDryRun ? check() : check().catch(() => undefined));
  if (checked) for (const warning of await buildWarnings(client, checked)) write.warn(warning);
  if (write.isDryRun) {
    warnOf(checked!);
    return dryRunReport(before, checked!);
  }
  // The service judges only what a write changes, so it would store a refused value again.
  if (isEqual(checked, before.overrides)) assertApplied(before, write);
  const stored = await client<Tree>(routeOf(write), request);
  const after = await client<State>("state");
  assertApplied(after, write);
  warnOf(stored);
  return storedReport(before, stored, after);
}

/** Checks a change of the overrides, stores it, and tells what it has changed. */
export async function writeOverrides(client: Client, write: Write): Promise<Report> {
  // A write that has lost a race is checked again.
  const warn = once(write.warn);
  for (;;) {
    try {
      return await attempt(client, { ...write, warn });
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
    }
  }
}
