import type { Fault, SchemaTypes } from "../merge/layer.ts";
import type { SourceLayer } from "../sources/source.ts";
import type { ConfigIssue } from "../values/error.ts";
import type { Maybe } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";
import type { DescribedSchema } from "./schema-facts.ts";

/** What is checked, and what is hidden, beyond the kinds of the defaults. */
export interface Checks {
  /** Checks the public keys. */
  schema?: DescribedSchema;
  /** Checks the server-only keys, and those public ones that it names. */
  serverSchema?: DescribedSchema;
  /** Paths or globs whose values print as redacted. */
  sensitive?: readonly string[];
  /** Begins the variable that an error offers for a missing key. Default `"CONFIG_"`. */
  prefix?: string;
  /** Takes the required keys that no source sets, which then fail nothing. For a build, before they are known. */
  onMissing?: (issue: ConfigIssue) => void;
}

/** What merging has made of the layers. */
export interface CheckInput {
  layers: readonly SourceLayer[];
  merged: Tree;
  faults: Fault[];
}

/** The pipeline's one optional step. Without it, the merged values are the snapshot. */
export interface CheckStep {
  schemaTypes?: SchemaTypes;
  /** What the step was made from, if it runs schemas. */
  checks?: Checks;
  /** Gives the snapshot that would follow `last`, and all faults, those of the merge included. */
  run: (input: CheckInput, last: Tree | undefined) => Maybe<{ snapshot: Tree; faults: Fault[] }>;
}
