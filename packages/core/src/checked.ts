import { diff } from "./changes.ts";
import { createEngine, type Engine, type EngineOptions } from "./engine.ts";
import { ConfigError, type ConfigIssue, printWarning } from "./error.ts";
import { mergeLayers, type Report } from "./merge.ts";
import { explainVerdict } from "./schema-issues.ts";
import { useSchemaTypes } from "./schema-types.ts";
import { type Checks, defaultsIndex, type Secrecy, secrecyOf } from "./secrecy.ts";
import { protect } from "./sensitive.ts";
import { share } from "./snapshot.ts";
import type { Source, Layers } from "./source.ts";
import { child, isArray, isObject, keysOf, type Tree } from "./tree.ts";
import { validate, type Verdict } from "./validate.ts";

export interface CheckedOptions extends Checks, Pick<EngineOptions, "onRuntimeError" | "warn"> {
  /** Begins the variable that an error offers for a missing key. Default `"CONFIG_"`. */
  prefix?: string;
  /** Takes the required keys that no source sets, which then fail nothing. For a build, before they are known. */
  onMissing?: (issue: ConfigIssue) => void;
}

/** The schema step of one engine or fork. */
export type Checker = Required<Pick<EngineOptions, "compute" | "attempt">>;

/** An engine that runs schemas and hides secrets. Its forks do the same. */
export interface CheckedEngine extends Engine {
  checks: CheckedOptions;
  createChecker: () => Checker;
  /** `next`, frozen and safe to print, with the equal parts of `last`. */
  protect: (last: Tree, next: Tree, sources: readonly Source[], layers: Layers) => Tree;
}

export function createCheckedEngine(sources: readonly Source[], checks: CheckedOptions): CheckedEngine {
  useSchemaTypes(sources, checks);
  const checker = (lenient?: boolean): Checker => createChecker(checks, lenient);
  const { onRuntimeError, warn } = checks;
  const engine = createEngine(sources, {
    onRuntimeError,
    warn,
    ...checker(onRuntimeError && onRuntimeError !== "throw"),
  });
  return Object.assign(engine, {
    checks,
    createChecker: checker,
    protect: ((last, next, all, layers) =>
      toSnapshot(last, next, secrecyOf(all, layers, checks))) satisfies CheckedEngine["protect"],
  });
}

export function createChecker(checks: CheckedOptions, lenient?: boolean): Checker {
  /** What asynchronous schemas have said or will say, by their input, while a commit waits for them. */
  let waiting: [input: Tree, verdict: Verdict | Promise<unknown>][] = [];
  let attempts = 0;
  /** What the first merge of the running commit found. A second leaves out the sources at fault. */
  let reported: ConfigIssue[] | undefined;

  function verdictOn(merged: Tree, secrecy: Secrecy): Verdict {
    let entry = waiting.find(([input]) => !diff(input, merged));
    if (!entry) {
      const verdict = validate(merged, checks, secrecy);
      const added: (typeof waiting)[number] = [
        merged,
        verdict instanceof Promise ? verdict.then((known) => (added[1] = known)) : verdict,
      ];
      waiting.push((entry = added));
    }
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- `attempt` waits for it, which keeps the engine synchronous
    if (entry[1] instanceof Promise) throw entry[1];
    return entry[1];
  }

  const attempt: Checker["attempt"] = (commit) => {
    reported = undefined;
    try {
      return commit();
    } catch (thrown) {
      if (!(thrown instanceof Promise)) throw thrown;
      attempts++;
      return thrown.then(() => (attempts--, attempt(commit)));
    } finally {
      if (!attempts) waiting = [];
    }
  };

  const compute: Checker["compute"] = (sources, last, lastLayers, layers, report) => {
    const changed = layers.map((layer, index) => !!diff(lastLayers[index], layer));
    if (last && !changed.includes(true)) return [last, true];
    const secrecy = secrecyOf(sources as Source[], layers, checks);
    const found: Parameters<Report>[] = [];
    const merged = mergeLayers(sources, layers, (issue, index) => {
      const path = issue.path.split(".");
      const isQuiet = secrecy.isSecret(path) || /^expected an object/.test(issue.message);
      found.push([isQuiet ? { ...issue, message: issue.message.replace(/, got .*/s, "") } : issue, index]);
    });
    const verdict = verdictOn(merged, secrecy);
    found.push(...explainVerdict(verdict, merged, sources, layers, secrecy, checks));

    const issues = found.map(([issue]) => issue);
    // A lenient start has left out what it could. What is still wrong then, it goes on with.
    if (reported && lenient && !last) {
      const added = issues.filter((issue) => reported!.every((known) => diff(known, issue)));
      if (added[0] && checks.onRuntimeError === "warn")
        (checks.warn ?? printWarning)(new ConfigError("invalid", added).message);
    } else
      for (const [issue, index] of found) {
        // A layer that has not changed is not what broke, and the defaults cannot be left out.
        const culprit = changed[index] || !last ? index : changed.lastIndexOf(true);
        report(issue, last || culprit !== defaultsIndex(sources) ? culprit : -1);
      }
    reported = issues;
    return [toSnapshot(last, verdict.output, secrecy), true];
  };
  return { compute, attempt };
}

const toSnapshot = (last: Tree | null, next: Tree, { isSensitive }: Secrecy): Tree =>
  protect(share(last, keepEqual(last, next)), last, isSensitive) as Tree;

/** A transform makes a new Date or URL on each run. One that says the same as the last keeps its identity. */
function keepEqual(last: unknown, next: unknown): unknown {
  if (isArray(next)) return next.map((item, index) => keepEqual(child(last, index), item));
  if (isObject(next))
    return Object.fromEntries(
      keysOf(next)
        .filter((key) => key !== "__proto__")
        .map((key) => [key, keepEqual(child(last, key), next[key])]),
    );
  const content = (value: unknown): unknown =>
    value instanceof Date
      ? +value
      : value instanceof URL || value instanceof RegExp
        ? `${value}`
        : value instanceof Set || value instanceof Map
          ? [...value]
          : value;
  return next instanceof Object && last instanceof next.constructor && !diff(content(last), content(next))
    ? last
    : next;
}
