// Times mounting and updating. A `delivery` is function-source.js or fetched-document.js.
import { configOf, median, setValueAt, timed } from "../samples.js";
import { mount, renders } from "./frameworks.js";

const PATIENCE = 30_000;

async function mounted(delivery, { framework, name, count, width }) {
  const { paths, values } = configOf(count, width);
  // An app has its paths as literals, so spelling them is not timed.
  for (const path of paths) path.dotted = path.join(".");
  const changed = paths[count / 2];
  delivery.publish(values);
  const contender = await delivery.createContender(framework, name, changed);
  // Detached, so that layout and paint, which are the same for all, do not disturb the clock.
  const container = document.createElement("div");
  // What setting up left behind is not a cost of mounting.
  gc();
  const ms = await timed(() => mount[framework](contender, paths, container));
  if (container.textContent !== "0".repeat(count)) throw new Error(`${name} did not show every value`);
  return { ms, contender, values, changed, cell: container.querySelectorAll("i")[count / 2] };
}

/** Resolves once `cell` shows `text`. */
function shown(cell, text, name) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${name} did not show the change`)), PATIENCE);
    const observer = new MutationObserver(() => {
      if (cell.textContent !== text) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve();
    });
    observer.observe(cell, { subtree: true, childList: true, characterData: true });
  });
}

export async function measureMounting(delivery, job) {
  const { ms } = await mounted(delivery, job);
  return ms;
}

/**
 * Mounts a contender, and gives a function that times `count` more changes of one key.
 * Nothing is flushed by hand: each framework renders when it would in an app. For every contender the clock stops
 * once the DOM shows the change and the call that made it has finished.
 */
export async function prepareUpdates(delivery, job) {
  const { contender, values, changed, cell } = await mounted(delivery, job);
  let value = 0;

  async function timedChange() {
    value++;
    setValueAt(values, changed, value);
    delivery.publish(values);
    await new Promise((resume) => setTimeout(resume));
    const showing = shown(cell, `${value}`, job.name);
    renders.count = 0;
    return timed(() => Promise.all([contender.update(), showing]));
  }

  return async (count) => {
    const times = [];
    while (times.length < count) times.push(await timedChange());
    return { ms: median(times), renders: renders.count };
  };
}
