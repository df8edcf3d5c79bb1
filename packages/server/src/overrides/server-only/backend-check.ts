import {
  type Checks,
  type ConfigIssue,
  declaredTypes,
  isArray,
  isObject,
  resolveOnce,
  schemaCheck,
  type Source,
  type Store,
  type Tree,
  valueAt,
  withEdits,
} from "@signalconf/core";

/** Each round finds the keys that are missing one level deeper. */
const MAX_ROUNDS = 8;

/**
 * Text for the required secrets that only the backends have. Most validators run no rule over several keys while one
 * key is missing.
 */
export async function standIns(sources: Source[], checks: Checks): Promise<Source> {
  const types = declaredTypes(checks);
  let values: Tree = {};
  const source: Source = { name: "a stand-in", untyped: true, load: () => values };

  function onMissing(issue: ConfigIssue): void {
    const path = issue.path.split(".");
    const type = valueAt(types, path);
    if (isObject(type)) values = withEdits(values, [{ path, written: {} }]);
    if (typeof type === "string") values = withEdits(values, [{ path, written: "set-in-the-backends" }]);
  }
  for (let round = 0, last; round < MAX_ROUNDS && last !== values; round++) {
    last = values;
    await resolveOnce([...sources, source], schemaCheck({ ...checks, onMissing }));
  }
  return source;
}

const idOf = ({ path, message }: ConfigIssue): string => `${path} ${message}`;

/** The check of one more layer above `below`. It finds only what that layer is to blame for. */
export async function checkAbove(below: Source[], checks: Checks): Promise<NonNullable<Store["check"]>> {
  const strict = schemaCheck(checks);
  const { attempted: without } = await resolveOnce(below, strict);
  const standing = new Set(without.faults.map(({ issue }) => idOf(issue)));
  const types = declaredTypes(checks);

  /** A backend's environment may have a missing key, unless the overrides bring the list or record entry that lacks it. */
  function lacks(overrides: Tree | undefined, path: string[]): boolean {
    if (path.some((_, end) => isArray(valueAt(overrides, path.slice(0, end))))) return true;
    const parent = path.slice(0, -1);
    const isNew = valueAt(overrides, parent) !== undefined && valueAt(without.merged, parent) === undefined;
    return isNew && valueAt(types, path) === undefined;
  }

  return {
    ...strict,
    async run(input, last) {
      const { snapshot, faults } = await strict.run(input, last);
      const own = faults.flatMap(({ issue, position }) => {
        const path = issue.path.split(".");
        const isMissing = issue.source === "" && issue.path && valueAt(input.merged, path) === undefined;
        // The message ends up at the key that was written, so it names the missing one.
        const message = `is incomplete, since ${issue.path} is required: set both in one write`;
        if (isMissing)
          return lacks(input.layers.at(-1)!.values, path) ? { issue: { ...issue, message } } : [];
        const isOwnValue = position === below.length && !isObject(valueAt(input.merged, path));
        return isOwnValue || !standing.has(idOf(issue)) ? { issue, position } : [];
      });
      return { snapshot, faults: own };
    },
  };
}
