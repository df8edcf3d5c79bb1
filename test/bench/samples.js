export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);

/** The median of each contender's runs. They take turns, so that a slow moment of the machine hits all alike. */
export async function inTurns(rounds, contenders) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++)
    for (const [name, measure] of Object.entries(contenders)) samples[name].push(await measure());
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A config of `count` numbers, in groups of `width` or, with no width, all at the top. */
export function configOf(count, width) {
  const paths = Array.from({ length: count }, (_, index) =>
    width ? [`group${Math.floor(index / width)}`, `key${index % width}`] : [`key${index}`],
  );
  const values = {};
  for (const path of paths) setValueAt(values, path, 0);
  return { paths, values };
}

export const valueAt = (values, [first, second]) => (second ? values[first][second] : values[first]);

export function setValueAt(values, [first, second], value) {
  if (second) (values[first] ??= {})[second] = value;
  else values[first] = value;
  return values;
}

/** Each count of keys, grouped and flat. */
export const shapesOf = (counts) => counts.flatMap((count) => [{ count, width: 100 }, { count }]);

export const shapeColumns = ({ count, width }) => ({
  keys: count,
  shape: width ? `groups of ${width}` : "flat",
});
