import signalconf from "signalconf/vite";
import { configOf, setValueAt } from "./samples.js";
import { page, project, viteBuild } from "./scratch.js";

/** A config with `value` at each of `paths`. */
export const filled = (paths, value) => paths.reduce((values, path) => setValueAt(values, path, value), {});

/** Builds an app with `live` that puts its store on `window`. The deployed document sets every key of the defaults. */
export async function buildLiveApp(name, { count, width }) {
  const { paths, values } = configOf(count, width);
  const root = project(`${name}-${count}-${width ?? "flat"}`, {
    "package.json": { type: "module" },
    "index.html": page("./main.js"),
    "main.js": `import store from "~config/store"; window.store = store;`,
    "config.json": values,
    "public/config.json": filled(paths, 1),
  });
  await viteBuild(root, { plugins: [signalconf({ live: true, dts: false })] });
  return { root, paths };
}
