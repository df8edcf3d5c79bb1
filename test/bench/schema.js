import { withApp } from "./app.js";
import { measureSchema } from "./page/schema.js";
import { shapeColumns, shapesOf } from "./samples.js";

export async function run(table, { quick }) {
  async function compare(runtime, shapes, measure) {
    const rows = [];
    for (const shape of shapes) {
      const { parse, update, fork } = await measure({ ...shape, rounds: quick ? 11 : 31 });
      rows.push({
        ...shapeColumns(shape),
        parse,
        update,
        fork,
        "update ÷ parse": update / parse,
        "fork ÷ parse": fork / parse,
      });
    }
    table(
      `${runtime}: ms for one changed key with a Zod schema, against schema.parse(JSON.parse(text))`,
      rows,
    );
  }

  const shapes = shapesOf(quick ? [10_000] : [1000, 10_000]);
  await withApp({ modules: { schema: "schema.js" } }, (inTab) =>
    compare("Chromium", shapes, (job) =>
      inTab((tab) => tab.evaluate((job) => window.schema.measureSchema(job), job)),
    ),
  );
  // In Node, Zod alone runs out of memory on one object of 10,000 keys.
  const fitting = shapes.filter(({ count, width }) => width !== undefined || count < 10_000);
  await compare("Node", fitting, measureSchema);
}
