// Runs in Vitest and Jest.
import {
  changesOf,
  mergeLayers,
  RULES,
  rulesPosition,
  runtimeLayer,
  type Source,
  sourceError,
  type SourceLayer,
  type Store,
  type Tree,
  withEdits,
} from "@signalconf/core";

/** What `values` sets otherwise than `base`. */
function differing(base: Tree, values: Tree = {}): Tree {
  const changes = changesOf(base, values).filter(({ written }) => written !== undefined);
  return withEdits({}, changes);
}

/** Only a document says whether it may be missing. */
const isDocument = ({ optional }: SourceLayer): boolean => optional !== undefined;

/**
 * The last source of a test's store. It gives the keys in `ofRun`, and those whose variable a test has set since
 * `built` was read, the value that they would have with no document.
 */
export function testValues(ofRun: Tree[], built: Tree): Source {
  const name = "the test's values";
  const load = (): Tree => ({});
  return {
    name,
    load,
    untyped: true,
    keepText: true,
    keepDots: true,
    prepare(_, { below }) {
      const variables = below.filter((layer) => layer.name === "the environment");
      const keys = [...ofRun, ...variables.map(({ values }) => differing(built, values))];
      const own = below.filter((layer) => !isDocument(layer));
      const { [RULES]: setsRules, ...wanted } = runtimeLayer(
        keys.map((values) => ({ name, load, values })),
        mergeLayers(own),
      );
      const values = differing(mergeLayers(below), wanted);
      return setsRules === undefined
        ? values
        : { ...values, [RULES]: own[rulesPosition(own)]?.values![RULES] };
    },
  };
}

/** What `~config` gives in Jest, whose CommonJS has no top-level await. */
export function firstSnapshot(store: Store, importPath: string): Tree {
  const snapshot = store.first();
  if (snapshot) return snapshot;
  throw (
    store.status.peek().error ??
    sourceError(
      "usage",
      importPath,
      `Jest cannot wait for an asynchronous source or schema: import ${importPath}/promise, or mock ${importPath}`,
    )
  );
}
