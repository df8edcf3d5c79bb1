import {
  child,
  isArray,
  isObject,
  mapTree,
  type Part,
  RULES,
  type Segments,
  type Tree,
  withTypedText,
} from "@signalconf/core";

type OnDoubt = (path: Segments, value: unknown, text: string) => void;

/** `withTypedText` for a file that may have rules. Their values take the types of the config, the file's own included. */
export function withTypedRules(part: Part, texts: unknown, below: readonly Part[], onDoubt: OnDoubt): Tree {
  const [list, listTexts] = [part.values[RULES], child(texts, RULES)];
  if (!isArray(list) || !isArray(listTexts)) return withTypedText(part, texts, below, onDoubt);

  // Of a rule's other fields, only an attribute can be in doubt: it may be meant as a number or as text.
  const conditions = listTexts.map((rule) => ({ when: child(rule, "when") }));
  const own = withTypedText(part, { ...(texts as Tree), [RULES]: conditions }, below, onDoubt);
  const config = [...below, { ...part, values: own }];
  const rules = mapTree(list as unknown as Tree, (rule, index) => {
    if (!isObject(rule) || !isObject(rule.values)) return rule;
    const values = withTypedText(
      { ...part, values: rule.values },
      child(child(listTexts, index), "values"),
      config,
      (path, ...doubt) => onDoubt([RULES, index, "values", ...path], ...doubt),
    );
    return { ...rule, values };
  });
  return { ...own, [RULES]: rules };
}
