import { defaultsPosition } from "../check/secrecy.ts";
import { rulesPosition } from "../merge/rules-key.ts";
import type { Resolved, Steps } from "../resolve/evaluate.ts";
import type { SourceLayer } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { after, type Maybe } from "../values/maybe.ts";
import { child } from "../values/tree.ts";
import { applyRules } from "./apply-rules.ts";
import { checkRules, type GoodRule, type Verdict } from "./check-rules.ts";
import type { Outcome } from "./outcome.ts";
import { periodOf } from "./matching/rule.ts";
import { rulesUrl } from "./rules-url.ts";

/** The rules that count. One that is refused keeps its last good form, unless it is paused. */
function keptRules(verdicts: Verdict[], lastRules: readonly GoodRule[]): readonly GoodRule[] {
  const kept = new Set<GoodRule | undefined>();
  for (const { given, good } of verdicts) {
    if (given === undefined) return lastRules;
    const isWanted = ({ rule }: GoodRule): boolean =>
      rule.name === child(given, "name") && !child(given, "off");
    kept.add(good ?? lastRules.find(isWanted));
  }
  return [...kept].filter((rule) => rule !== undefined);
}

/** When one of `rules` next begins or ends. */
export function nextChange(rules: readonly GoodRule[], now: number): number {
  let next = Infinity;
  for (const { rule } of rules) for (const time of periodOf(rule)) if (time > now && time < next) next = time;
  return next;
}

/** `check`, followed by the step that checks `$rules` and applies those which match the visitor. */
export function withRules(check?: Steps): Steps {
  let judged: { inputs: unknown; verdicts: Maybe<Verdict[]> } | undefined;

  /** Another visitor, moment or fork changes no verdict, so a request does not pay for them. */
  function verdictsOn(giver: SourceLayer | undefined, plain: Resolved, steps: Steps): Maybe<Verdict[]> {
    if (!giver) return [];
    const inputs = plain.layers
      .filter((layer) => !layer.forked || layer === giver)
      .map(({ values }) => values);
    if (!judged || !isEqual(judged.inputs, inputs))
      judged = { inputs, verdicts: checkRules(giver, plain, steps) };
    return judged.verdicts;
  }

  function rules(plain: Resolved, last: Outcome | undefined, steps: Steps): Maybe<Outcome> {
    // Every rule would seem to share the faults of what lies below it.
    if (plain.faults.length > 0) return plain;
    const { layers } = plain;
    const position = rulesPosition(layers);
    const giver = layers[position];
    return after(verdictsOn(giver, plain, steps), (verdicts) => {
      const kept = keptRules(verdicts, last?.rules ?? []);
      const visit = kept.length > 0 ? layers.findLast(({ visitor }) => visitor)?.visitor!() : undefined;
      const matching = visit ? kept.filter(({ matches }) => matches(visit)) : [];
      const wrong = verdicts.flatMap(({ refused }) => refused);
      // A source that may lose single keys loses single rules. A start cannot leave out the defaults.
      const blamed = last || position !== defaultsPosition(layers) ? position : undefined;
      const faults = giver?.salvage ? [] : wrong.map(({ issue }) => ({ issue, position: blamed }));
      return after(applyRules(matching, plain, last, steps), (outcome) => {
        const refused = (giver?.salvage ? wrong : []).concat(outcome.refused ?? []);
        const changesAt = visit && nextChange(kept, visit.time);
        return {
          ...outcome,
          plain,
          rules: kept,
          visit,
          changesAt,
          faults,
          refused: refused.length > 0 ? refused : undefined,
        };
      });
    });
  }

  return { ...check, rules, prepareSource: (source) => source.rewriteUrls?.(rulesUrl) };
}
