import type { Tree } from "../values/tree.ts";

/** Whom, and which moment, rules are matched against. */
export interface Visit {
  context: Tree;
  /** Milliseconds since 1970. */
  time: number;
}

/** Gives the present visit. It is asked only where there are rules. */
export type Visitor = () => Visit;

/** How a store with rules takes contexts. */
export interface Contexts {
  visitorOf: (context: unknown) => Visitor;
  /** The visitor of the root store. */
  get: () => Visitor;
  /** Makes that the visitor of the root store. Gives a promise if the store has to wait for a schema or a source. */
  set: (visitor: Visitor) => unknown;
}
