import type { Fault, Layer, MergeRules, SchemaTypes } from "../merge/layer.ts";
import type { Part } from "../merge/layer.ts";
import type { ConfigError, ConfigIssue } from "../values/error.ts";
import type { Maybe } from "../values/maybe.ts";
import type { Segments } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";
import type { Contexts, Visitor } from "./visitor.ts";

/** What a source answers. A failure is a value, so that one source cannot abort the load of the others. */
export type Answer = Tree | ConfigError;

/** What a source may need to know to turn its answer into a layer. */
export interface LayerContext {
  /** The layers of the earlier sources. */
  below: readonly SourceLayer[];
  schemaTypes?: SchemaTypes;
  /** Takes what is wrong with the answer, which then does not count. */
  report: (issue: ConfigIssue) => void;
}

/** A key whose new value is left out, and why. */
export interface Refused {
  path: string[];
  issue: ConfigIssue;
}

/** Finds the part of a layer's new values that passes the check. `faultsWith` tries others in their place. */
export type Salvage = (attempt: {
  layer: Layer;
  below: readonly Layer[];
  lastGood: Tree;
  faults: Fault[];
  faultsWith: (values: Tree) => Maybe<Fault[]>;
}) => Maybe<{ values: Tree; refused: Refused[] }>;

/** Where values come from. A source owns what it answers: nobody changes those objects afterwards. */
export interface Source extends MergeRules {
  load: () => Maybe<Answer>;
  /** `update()` loads all sources again; `update(answer)` replaces this source's answer. */
  watch?: (update: (answer?: Answer) => Maybe<boolean>) => (() => void) | void;
  /** Turns an answer into the values of its layer. Without it they are the answer itself. */
  prepare?: (answer: Tree, context: LayerContext) => Tree;
  /** Values to start with in place of a failed first answer. */
  fallback?: (error: ConfigError, context: LayerContext) => Tree | undefined;
  /** Lets single keys be refused. Without it, an answer counts whole or not at all. */
  salvage?: Salvage;
  /** Told of its layer's values, new or not, whenever a load has passed the check. */
  accept?: (values: Tree | undefined, result: { changesAt?: number }) => void;
  /** A first load that is absent or unreachable is no reason to fail. */
  optional?: boolean;
  /** The layers that its last good answer was merged from, for `explain`. */
  parts?: () => readonly Part[];
  /** The types of the keys that it names but may give no value, where its answer cannot tell. */
  unset?: () => Tree;
  /** The paths of its values that must not be printed. */
  sensitive?: () => Segments[];
  /** The browser bundle holds the same values, so a server need not send them. */
  built?: boolean;
  /** It follows a service. */
  live?: boolean;
  /** The values of a `fork()`, which lie above those of any rule. */
  forked?: boolean;
  /** Whom rules are matched against. The highest layer that has one counts, and with none, rules are only checked. */
  visitor?: Visitor;
  contexts?: Contexts;
  /** Has its requests go to what `rewrite` makes of their URLs. It is called before the first load. */
  rewriteUrls?: (rewrite: (url: string) => string) => void;
  /** The URL of a `fetchSource`, as it was given. */
  url?: string;
}

/** A layer that knows its source. */
export interface SourceLayer extends Source, Layer {}

/** A source that merges as `layer` does, and answers with what `read` gives instead of loading. */
export function replaying(layer: SourceLayer, read: () => Tree | undefined = () => layer.values): Source {
  const { name, untyped, keepText, keepDots, locate, built } = layer;
  return { name, untyped, keepText, keepDots, locate, built, load: () => read() ?? {} };
}
