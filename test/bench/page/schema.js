// Times a store with a Zod schema against Zod alone. It needs no DOM, so Node runs it too.
import { createConfigStore } from "signalconf";
import { z } from "zod";
import { configOf, inTurns, setValueAt, valueAt } from "../samples.js";

function schemaOf(value) {
  if (typeof value === "number") return z.number();
  return z.object(Object.fromEntries(Object.entries(value).map(([key, child]) => [key, schemaOf(child)])));
}

export async function measureSchema({ count, width, rounds }) {
  const { paths, values } = configOf(count, width);
  const changed = paths[count / 2];
  const schema = schemaOf(values);
  let text = JSON.stringify(values);
  const defaults = JSON.parse(text);
  const store = createConfigStore({ schema, sources: [defaults, () => JSON.parse(text)] });
  await store.ready;

  let value = 0;
  /** Times `work`, which must give a config that has the key's new value. */
  const timedChange = (name, work) => async () => {
    value++;
    setValueAt(values, changed, value);
    text = JSON.stringify(values);
    const oneKey = setValueAt({}, changed, value);
    const start = performance.now();
    const config = await work(oneKey);
    const ms = performance.now() - start;
    if (valueAt(config, changed) !== value) throw new Error(`The ${name} did not give the change`);
    return ms;
  };
  const contenders = {
    parse: timedChange("parse", () => schema.parse(JSON.parse(text))),
    update: timedChange("update", () => store.refresh().then(() => store.current)),
    fork: timedChange("fork", (oneKey) => store.fork(oneKey).current),
  };
  const warmUp = Math.ceil(rounds / 2);
  await inTurns(warmUp, contenders);
  return inTurns(rounds, contenders);
}
