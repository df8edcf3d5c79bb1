import type { ConfigError, ConfigIssue } from "./error.ts";
import type { Part } from "./parts.ts";
import type { Segments } from "./path.ts";
import type { Tree } from "./tree.ts";

/** What a source answers. A failure is a value, so that one source cannot abort the load of the others. */
export type Answer = Tree | ConfigError;

/** Each source's values after its modifiers, by position. A source that has not answered well has none. */
export type Layers = readonly (Tree | undefined)[];

/** How a source's values are merged. */
export interface MergeRules {
  name: string;
  /** Its values are text of unknown type, so they never serve as another source's default. */
  untyped?: boolean;
  /** Text is neither converted nor checked (`parseJsonValue: false`). */
  keepText?: boolean;
  /** Dotted keys are plain keys (`unflat: false`). */
  keepDots?: boolean;
  /** Completes the types of the defaults with a schema's. */
  types?: (defaults: Tree | undefined) => Tree;
  /** Whether a schema decides on the value at a path, whatever the kind of its default. */
  loose?: (path: Segments) => boolean;
  /** Its keys are server-only. */
  secret?: boolean;
  /** Names the file and line, or the variable, that holds a path. */
  locate?: (path: Segments) => string | undefined;
}

/** A source as the engine sees it. It owns what it answers: nobody changes those objects afterwards. */
export interface Source extends MergeRules {
  load: () => Answer | Promise<Answer>;
  /** `update()` loads all sources again; `update(answer)` replaces this source's answer. */
  watch?: (update: (answer?: Answer) => Promise<boolean> | boolean) => (() => void) | void;
  /** Turns an answer into a layer. `below` holds the layers of the earlier sources. */
  modify?: (answer: Tree, below: Layers, sources: readonly MergeRules[], issues: ConfigIssue[]) => Tree;
  /** The layers that its last good answer was merged from, for `explain`. */
  parts?: () => readonly Part[];
  /** The browser bundle holds the same values, so a server need not send them. */
  built?: boolean;
  /** The paths of its values that must not be printed. */
  sensitive?: () => Segments[];
  /** The values of a `fork()`. */
  forked?: boolean;
  /** The URL of a `fetchSource`, as it was given. */
  url?: string;
  /** A first load that is absent or unreachable is no reason to fail. */
  optional?: boolean;
  /** A layer to start with in place of a failed first answer. */
  fallback?: (error: ConfigError, below: Layers, sources: readonly MergeRules[]) => Tree | undefined;
  /** Told of its layer, new or not, whenever a load has passed the check. */
  accept?: (layer: Tree | undefined) => void;
}

/** Sources that merge as `sources` do, and answer with `layers` instead of loading. */
export const replaying = (sources: readonly Source[], layers: () => Layers): Source[] =>
  sources.map(({ name, untyped, keepText, keepDots, locate, built }, index) => {
    return { name, untyped, keepText, keepDots, locate, built, load: () => layers()[index] ?? {} };
  });
