import { type Source, stripPrefix, type Tree } from "@signalconf/core";
import type { Inputs } from "./inputs.ts";
import type { Plan } from "./plan.ts";

/** The sources of a plan as the build knows them, with or without the documents of the public folder. */
export function builtSources({ inputs, locators }: Inputs, plan: Plan, withDocuments?: boolean): Source[] {
  const { keepText, keepDots, strip } = plan;
  return inputs.map(({ name, values = {}, variables }, index) => {
    const load = (): Tree => (plan.sources[index]!.kind !== "fetch" || withDocuments ? values : {});
    const source = { name, keepText, keepDots, untyped: !!variables, locate: locators[index], load };
    return variables ? source : stripPrefix(source, strip);
  });
}
