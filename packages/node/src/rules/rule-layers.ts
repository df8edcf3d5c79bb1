// Server bundles import this folder, so it uses none of Node's modules.
import { child, isArray, isObject, RULES, type SourceLayer, type Tree } from "@signalconf/core";

type Layer = Omit<SourceLayer, "load">;

/** How a message names a rule and its place, as core's messages do. */
export const ruleSource = (
  { name, locate }: Pick<Layer, "name" | "locate">,
  index: number,
  rule: unknown,
): string =>
  `rule ${JSON.stringify(child(rule, "name") ?? index + 1)} in ${locate?.([RULES, index]) ?? name}`;

/** The values of each rule that `layer` lists, as a layer of its own, whether or not the rule is valid. */
export function ruleLayers(layer: Layer): (Layer & { values: Tree })[] {
  const { keepText, keepDots, schemaTypes } = layer;
  const list = layer.values?.[RULES];
  return (isArray(list) ? list : []).flatMap((rule, index) => {
    const values = child(rule, "values");
    if (!isObject(values)) return [];
    // Finding a line loads a parser, so it waits until there is something to report.
    const locate = (): string => ruleSource(layer, index, rule);
    return { name: layer.name, locate, untyped: true, keepText, keepDots, schemaTypes, values };
  });
}

export const withoutRules = (values: Tree): Tree =>
  RULES in values ? Object.fromEntries(Object.entries(values).filter(([key]) => key !== RULES)) : values;
