import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { isEqual } from "@signalconf/core";
import { type Phase, phaseOf } from "../values/rule.ts";
import { ruleList } from "./rule-draft.ts";

const turns = signal(0);
const readPhases = (): Phase[] => ruleList.value.map((rule) => phaseOf(rule, Date.now()));

/** The phase of each rule, by the browser's clock. */
export const phases: ReadonlySignal<Phase[]> = computed(() => {
  void turns.value;
  return readPhases();
});

/** Renders the rules again only if one has begun or ended. */
export function updatePhases(): void {
  if (!isEqual(phases.value, readPhases())) turns.value++;
}
