// Part of the build: writes the modules behind `signalconf/<sources>/<format>`, with their types.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ordersOf = (names) =>
  names.flatMap((first) => [
    [first],
    ...ordersOf(names.filter((name) => name !== first)).map((rest) => [first, ...rest]),
  ]);

const FORMATS = {
  awaited: ["export default await store.ready;", 'Awaited<ConfigStore["ready"]>'],
  promise: ["export default store.ready;", 'ConfigStore["ready"]'],
  ref: ["export default refOf(store);", 'Pick<ConfigStore, "current" | "ready">'],
  proxy: [
    "export default store.proxy;\nexport const ready = store.ready;",
    'ConfigStore["proxy"]',
    'export declare const ready: ConfigStore["ready"];\n',
  ],
};

export function writeImports(dist) {
  function write(path, text) {
    mkdirSync(dirname(join(dist, "imports", path)), { recursive: true });
    writeFileSync(join(dist, "imports", path), text);
  }
  for (const order of ordersOf(["file", "global", "fetch"])) {
    const folder = order.join("/");
    const up = "../".repeat(order.length + 2);
    for (const runtime of ["node", "browser"]) {
      const from = `from "${up}imports-${runtime}.js";`;
      write(
        `${runtime}/${folder}.store.js`,
        `import { importStore, sources } ${from.replace("../", "")}\nexport default importStore(sources, ${JSON.stringify(order)});\n`,
      );
      for (const [format, [code]] of Object.entries(FORMATS))
        write(
          `${runtime}/${folder}/${format}.js`,
          `${format === "ref" ? `import { refOf } ${from}\n` : ""}import store from "../${order.at(-1)}.store.js";\n${code}\n`,
        );
    }
    for (const [format, [, type, more = ""]] of Object.entries(FORMATS))
      write(
        `node/${folder}/${format}.d.ts`,
        `import type { ConfigStore } from "${up}index.js";\ndeclare const config: ${type};\nexport default config;\n${more}`,
      );
  }
}
