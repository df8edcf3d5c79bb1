import { join } from "node:path";
import { withPages } from "./pages.js";
import { inTurns } from "./samples.js";
import { page, project, viteBuild } from "./scratch.js";

const PEERS = {
  React: ["signalconf", "Zustand", "floor", "Context", "TanStack Query"],
  Vue: ["signalconf", "shallowRef", "Pinia"],
};
const SHAPES = [1000, 10_000, 100_000].flatMap((count) => [{ count, width: 100 }, { count }]);

export async function run(table) {
  const root = project("updates", {
    "index.html": page("./main.js"),
    "main.js": `import "../../updates-page.js";`,
  });
  await viteBuild(root);
  await withPages(join(root, "dist"), 0, async (browser, url) => {
    async function measure(job) {
      const tab = await browser.newPage();
      await tab.goto(`${url}/index.html`);
      return tab.evaluate((job) => window.measure(job), job).finally(() => tab.close());
    }

    for (const [framework, names] of Object.entries(PEERS)) {
      const rows = [];
      for (const shape of SHAPES) {
        // Subscribing 100,000 observers to one query takes minutes.
        const entered = names.filter((name) => name !== "TanStack Query" || shape.count <= 10_000);
        let renders;
        const update = (name) => async () => {
          const result = await measure({ framework, name, ...shape });
          if (name === "signalconf") renders = result.renders;
          return result.update;
        };
        const times = await inTurns(
          shape.count > 10_000 ? 3 : 7,
          Object.fromEntries(entered.map((name) => [name, update(name)])),
        );
        rows.push({
          keys: shape.count,
          shape: shape.width ? "groups of 100" : "flat",
          ...Object.fromEntries(names.map((name) => [name, times[name] ?? "not run"])),
          "its renders": renders,
        });
      }
      table(
        `${framework}: ms from a document with one changed key to the DOM, with one component for each key`,
        rows,
      );
    }

    const mounting = (name) => async () =>
      (await measure({ framework: "React", name, count: 10_000, width: 100 })).mounting;
    const times = await inTurns(15, { signalconf: mounting("signalconf"), Zustand: mounting("Zustand") });
    table("React: ms to mount 10,000 components", [{ ...times, ratio: times.signalconf / times.Zustand }]);

    const tab = await browser.newPage();
    await tab.goto(`${url}/index.html`);
    const tools = await tab.context().newCDPSession(tab);
    async function heapAfter(count) {
      await tab.evaluate((count) => window.cycle(count), count);
      await tools.send("HeapProfiler.collectGarbage");
      return (await tools.send("Runtime.getHeapUsage")).usedSize / 1000;
    }
    const warm = await heapAfter(30_000);
    table("React: heap", [
      {
        work: "mount and unmount",
        times: 10_000,
        "kB of heap gained": Math.round((await heapAfter(10_000)) - warm),
      },
    ]);
  });
}
