import type { ConfigIssue } from "../values/error.ts";
import type { Segments } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";

/** What schemas say of the keys' types. */
export interface SchemaTypes {
  /** The types of the defaults, completed by the schemas'. */
  complete: (defaults: Tree | undefined) => Tree;
  /** Whether a schema decides on the value at a path, whatever the kind of its default. */
  decides?: (path: Segments) => boolean;
}

/** How a source's values are merged. */
export interface MergeRules {
  name: string;
  /** Its values are text of unknown type, so they never serve as another source's default. */
  untyped?: boolean;
  /** Text is neither converted nor checked (`parseJsonValue: false`). */
  keepText?: boolean;
  /** Dotted keys are plain keys (`unflat: false`). */
  keepDots?: boolean;
  /** Its keys are server-only. */
  secret?: boolean;
  schemaTypes?: SchemaTypes;
  /** Names the file and line, or the variable, that holds a path. */
  locate?: (path: Segments) => string | undefined;
}

/** The values of one source, with the rules to merge them by. A source that has not answered well has no values. */
export interface Layer extends MergeRules {
  values?: Tree;
  /** The name of the rule whose values these are. */
  rule?: string;
}

/** One of the layers that a source merges into its answer: a file, or a block of one. */
export interface Part extends MergeRules {
  values: Tree;
  /** Its arrays join those of the same source's lower layers (`arrays: "concat"`). */
  concat?: boolean;
}

/** An issue, and the position of the layer that caused it, if one did. */
export interface Fault {
  issue: ConfigIssue;
  position?: number;
}

/** The source of the value at `path`, as exactly as it is known. */
export const originOf = (rules: MergeRules, path: Segments): string => rules.locate?.(path) ?? rules.name;
