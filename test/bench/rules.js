import { deepStrictEqual } from "node:assert";
import { GrowthBookClient } from "@growthbook/growthbook";
import { createConfigStore } from "signalconf";
import { configOf, inTurns, shapeColumns, shapesOf, timed, valueAt } from "./samples.js";

const KEYS = 1000;
const RULES = 100;
const COUNTRIES = ["DE", "AT", "FR", "US"];

/** Each sets one key. A third are a percentage, a third a condition, and a third both. */
const rulesFor = (paths) =>
  Array.from({ length: RULES }, (_, index) => ({
    name: `rule-${index}`,
    ...(index % 3 !== 0 && {
      when: { country: { $in: [COUNTRIES[index % 4], "CH"] }, age: { $gte: index % 40 } },
    }),
    ...(index % 3 !== 1 && { percent: 10 + (index % 9) * 10 }),
    values: { [paths[(index * KEYS) / RULES].join(".")]: index + 1 },
  }));

function growthBookWith(keys, rules) {
  const features = Object.fromEntries(keys.map((key) => [key, { defaultValue: 0 }]));
  for (const { name, when, percent, values } of rules)
    for (const [key, force] of Object.entries(values))
      features[key].rules = [
        { condition: when, coverage: percent && percent / 100, seed: name, hashVersion: 2, force },
      ];
  return new GrowthBookClient().initSync({ payload: { features } });
}

export async function run(table, { quick }) {
  const visitors = Array.from({ length: 500 }, (_, index) => ({
    id: `user-${index}`,
    country: COUNTRIES[index % 4],
    age: 18 + (index % 50),
  }));
  const rows = [];
  for (const shape of shapesOf([KEYS])) {
    const { paths, values } = configOf(shape.count, shape.width);
    const $rules = rulesFor(paths);
    const store = createConfigStore({ sources: [{ ...values, $rules }], context: {} });
    const peer = growthBookWith(
      paths.map((path) => path.join(".")),
      $rules,
    );
    const ruled = $rules.map((rule) => Object.keys(rule.values)[0].split("."));

    for (const read of [paths, ruled]) {
      const keys = read.map((path) => path.join("."));
      function ours(context) {
        const config = store.withContext(context).current;
        return read.map((path) => valueAt(config, path));
      }
      function theirs(attributes) {
        const user = { attributes };
        return keys.map((key) => peer.getFeatureValue(key, 0, user));
      }
      deepStrictEqual(visitors.map(ours), visitors.map(theirs));
      const perVisitor = (evaluate) => async () =>
        ((await timed(() => visitors.forEach(evaluate))) * 1000) / visitors.length;
      const times = await inTurns(quick ? 7 : 21, {
        signalconf: perVisitor(ours),
        GrowthBook: perVisitor(theirs),
      });
      rows.push({
        ...shapeColumns(shape),
        "keys read": read.length,
        ...times,
        ratio: times.signalconf / times.GrowthBook,
      });
    }
  }
  table(
    `Node: µs for one visitor's values under ${RULES} rules, with withContext and with GrowthBookClient`,
    rows,
  );
}
