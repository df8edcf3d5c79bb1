import { withApp } from "./app.js";
import { inTurns } from "./samples.js";

async function mountingTimes(inTab, rounds) {
  const mounting = (name) => () => {
    const job = { framework: "React", name, count: 10_000, width: 100 };
    return inTab((tab) => tab.evaluate((job) => window.measure.measureMounting(window.delivery, job), job));
  };
  const times = await inTurns(rounds, { signalconf: mounting("signalconf"), Zustand: mounting("Zustand") });
  return { ...times, "signalconf ÷ Zustand": times.signalconf / times.Zustand };
}

async function heapGrowth(tab) {
  const tools = await tab.context().newCDPSession(tab);
  async function heapAfter(count) {
    await tab.evaluate((count) => window.heap.cycle(count), count);
    // One collection leaves megabytes that later ones free, which would hide a leak.
    for (let pass = 0; pass < 10; pass++) await tools.send("HeapProfiler.collectGarbage");
    return (await tools.send("Runtime.getHeapUsage")).usedSize / 1000;
  }
  const times = 10_000;
  const warm = await heapAfter(3 * times);
  return {
    work: "mount and unmount",
    times,
    "kB of heap gained": Math.round((await heapAfter(times)) - warm),
  };
}

export async function run(table, { quick }) {
  const modules = { measure: "measure.js", delivery: "function-source.js", heap: "cycle.js" };
  await withApp({ modules }, async (inTab) => {
    table("React: ms to mount 10,000 components", [await mountingTimes(inTab, quick ? 7 : 15)]);
    table("React: heap", [await inTab(heapGrowth)]);
  });
}
