// The tables of one changed key, which `updates` and `fetched` fill with an app each.
import { withApp } from "./app.js";
import { inTurns, shapeColumns, shapesOf } from "./samples.js";

/** The main peer comes first. */
const PEERS = {
  React: ["Zustand", "floor", "Context", "TanStack Query"],
  Vue: ["shallowRef", "Pinia"],
};

const CHANGES_PER_TURN = 5;

/** Mounts each contender in a tab of its own. All stay open, so that they can take short turns. */
async function withMounted(inTab, [job, ...others], use, mounted = {}) {
  if (!job) return use(mounted);
  return inTab(async (tab) => {
    const updates = await tab.evaluateHandle(
      (job) => window.measure.prepareUpdates(window.delivery, job),
      job,
    );
    const change = (count) => updates.evaluate((measure, count) => measure(count), count);
    return withMounted(inTab, others, use, { ...mounted, [job.name]: change });
  });
}

async function rowOf(inTab, framework, shape, quick) {
  const [mainPeer] = PEERS[framework];
  const names = ["signalconf", ...(quick ? [mainPeer] : PEERS[framework])];
  const isHuge = shape.count > 10_000;
  // Subscribing 100,000 observers to one query takes minutes.
  const entered = names.filter((name) => !(isHuge && name === "TanStack Query"));
  const jobs = entered.map((name) => ({ framework, name, ...shape }));
  const [warmUp, rounds] = isHuge ? [5, 3] : [30, quick ? 9 : 31];
  let renders;
  const times = await withMounted(inTab, jobs, async (mounted) => {
    for (const name of entered) await mounted[name](warmUp);
    const turn = (name) => async () => {
      const result = await mounted[name](CHANGES_PER_TURN);
      if (name === "signalconf") renders = result.renders;
      return result.ms;
    };
    return inTurns(rounds, Object.fromEntries(entered.map((name) => [name, turn(name)])));
  });
  return {
    ...shapeColumns(shape),
    ...Object.fromEntries(names.map((name) => [name, times[name] ?? "not run"])),
    [`signalconf ÷ ${mainPeer}`]: times.signalconf / times[mainPeer],
    "its renders": renders,
  };
}

/** `delivery` is the file in page/ that brings each document. `buildOf(shape)` gives the app's files and plugins. */
export async function compareOneKey(table, { title, delivery, buildOf, quick }) {
  const rows = { React: [], Vue: [] };
  for (const shape of shapesOf(quick ? [10_000] : [1000, 10_000, 100_000]))
    await withApp({ modules: { measure: "measure.js", delivery }, ...buildOf?.(shape) }, async (inTab) => {
      for (const framework of Object.keys(rows))
        rows[framework].push(await rowOf(inTab, framework, shape, quick));
    });
  for (const framework of Object.keys(rows))
    table(
      `${framework}: ms from ${title} with one changed key to the DOM, with one component for each key`,
      rows[framework],
    );
}
