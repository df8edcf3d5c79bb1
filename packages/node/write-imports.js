// Part of the build: writes the modules behind `signalconf/<sources>/<format>`, with their types.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ordersOf = (names) =>
  names.flatMap((first) => [
    [first],
    ...ordersOf(names.filter((name) => name !== first)).map((rest) => [first, ...rest]),
  ]);

const FORMATS = {
  awaited: ["export default await store.ready;", 'Awaited<Store["ready"]>'],
  promise: ["export default store.ready;", 'Store["ready"]'],
  ref: ["export default refOf(store);", 'Pick<Store, "current" | "ready">'],
  proxy: [
    "export default store.proxy;\nexport const ready = store.ready;",
    'Store["proxy"]',
    'export declare const ready: Store["ready"];\n',
  ],
};

/** The interface is global, since a `declare module` in a file with no import would hide the package's own types. */
const STORE_TYPE = `import type { ConfigStore } from "../index.js";
declare global {
  /** Give it a \`config\` member to type the imports \`signalconf/<sources>/<format>\`. */
  interface SignalconfImports {}
}
export type Store = SignalconfImports extends { config: infer Config } ? ConfigStore<Config> : ConfigStore;
`;

function storeCode(runtime, order) {
  // By a bare name, so that the plugin can put the file's values in its place.
  const builtFile = runtime === "browser" && order.includes("file");
  return [
    `import { importStore, sources } from "${"../".repeat(order.length + 1)}imports-${runtime}.js";`,
    ...(builtFile ? ['import file from "signalconf/internal/file";'] : []),
    `export default importStore(${builtFile ? "{ ...sources, file }" : "sources"}, ${JSON.stringify(order)});\n`,
  ].join("\n");
}

export function writeImports(dist) {
  function write(path, text) {
    mkdirSync(dirname(join(dist, "imports", path)), { recursive: true });
    writeFileSync(join(dist, "imports", path), text);
  }
  write("store.d.ts", STORE_TYPE);
  for (const order of ordersOf(["file", "global", "fetch"])) {
    const folder = order.join("/");
    const up = "../".repeat(order.length + 2);
    for (const runtime of ["node", "browser"]) {
      const from = `from "${up}imports-${runtime}.js";`;
      write(`${runtime}/${folder}.store.js`, storeCode(runtime, order));
      for (const [format, [code]] of Object.entries(FORMATS))
        write(
          `${runtime}/${folder}/${format}.js`,
          `${format === "ref" ? `import { refOf } ${from}\n` : ""}import store from "../${order.at(-1)}.store.js";\n${code}\n`,
        );
    }
    for (const [format, [, type, more = ""]] of Object.entries(FORMATS))
      write(
        `node/${folder}/${format}.d.ts`,
        `import type { Store } from "${up}imports/store.js";\ndeclare const config: ${type};\nexport default config;\n${more}`,
      );
  }
}
