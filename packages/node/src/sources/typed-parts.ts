import type { Part } from "@signalconf/core";
import { warnOnceOfFile } from "../files/file-warnings.ts";
import type { ParsedFile } from "../formats/config-file.ts";
import { type Doubt, keyName, spellingDoubt } from "../formats/doubts.ts";
import type { FilePart } from "./layer-reader.ts";
import { nearPlaceholders, unfilledMessage } from "./near-placeholders.ts";
import { overlappingKeys } from "./overlapping-keys.ts";
import { withTypedRules } from "./typed-rules.ts";

/** What lies around a source's files, and so says how a value in them was meant. */
export interface Surroundings extends Pick<Part, "schemaTypes"> {
  /** The config files that are merged before these. */
  below?: () => readonly Part[];
  /** Whether `{{VAR}}` is filled. */
  expand?: boolean;
}

/**
 * `parts` with the text as it was typed where a default or a schema wants text. Warns of what stays in doubt, unless
 * there are no `surroundings`: a reader that only wants the keys cannot judge that.
 */
export function typedParts(parts: readonly FilePart[], surroundings: Surroundings | undefined): FilePart[] {
  const below = parts.some(({ texts }) => texts) ? (surroundings?.below?.() ?? []) : [];
  const doubtsIn = new Map<ParsedFile, Doubt[]>();
  const done: FilePart[] = [];
  for (const { file, texts, doubts: found = [], ...part } of parts) {
    const doubts = (file && doubtsIn.get(file)) ?? [];
    for (const doubt of found) doubts.push(doubt);
    if (file) doubtsIn.set(file, doubts);
    const rules = { ...part, schemaTypes: surroundings?.schemaTypes ?? part.schemaTypes };
    const values = texts
      ? withTypedRules(rules, texts, [...below, ...done], (path, value, text) => {
          const problem = spellingDoubt(value, text, file?.isBare);
          if (!problem) return;
          const offset = file?.offsetOf?.([...part.block, ...path]);
          doubts.push({ offset, message: `${keyName(path)} ${problem}` });
        })
      : part.values;
    for (const path of surroundings?.expand ? nearPlaceholders(values) : []) {
      const message = unfilledMessage(path);
      if (file) doubts.push({ offset: file.offsetOf?.([...part.block, ...path]), message });
      else warnOnceOfFile("", `${part.name}: ${message}`);
    }
    for (const key of part.keepDots ? [] : overlappingKeys(values)) {
      const message = `${keyName([key])} replaces a value that this file gives under a shorter key. Remove one of them.`;
      doubts.push({ offset: file?.offsetOf?.([...part.block, key]), message });
    }
    done.push({ ...part, values });
  }
  if (surroundings) for (const [file, doubts] of doubtsIn) file.warn(doubts);
  return done;
}
