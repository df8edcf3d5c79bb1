import type { TextNotes } from "./text-rules.ts";

/** What a manifest adds to a JSON Schema, where that alone would judge a value otherwise than the schema. */
export interface Notes {
  /** On the root: the notes below are complete. Builds of the first release have none. */
  "x-annotated"?: true;
  /** The flags of each pattern here and below, by its source. */
  "x-flags"?: Record<string, string[]>;
  /** What may pass besides: text before it is trimmed or its case is changed, a value of another type, or anything. */
  "x-takes"?: "untidy text" | "other types" | "anything";
  /** The key may be absent, though `required` lists it. */
  "x-optional"?: true;
  /** Rules for text that JSON Schema has no keyword for. */
  "x-text"?: TextNotes;
  /** The schema may refuse a value here that passes all the rest. */
  "x-unchecked"?: true;
}
