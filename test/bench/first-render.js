import { execFileSync } from "node:child_process";
import { join } from "node:path";
import signalconf from "signalconf/vite";
import { withPages } from "./pages.js";
import { inTurns } from "./samples.js";
import { page, project, scratch, viteBuild } from "./scratch.js";

const app = (imports, title) => `${imports}
import { createElement, useLayoutEffect } from "react";
import { createRoot } from "react-dom/client";
function App() {
  const title = ${title};
  useLayoutEffect(() => void (title === "Deployed" && (window.shownAt = performance.now())));
  return title;
}
createRoot(document.body).render(createElement(App));`;

const ours = app(`import { useConfig } from "~config/react";`, `useConfig("title")`);
const APPS = {
  constants: app("", `"Deployed"`),
  preloaded: ours,
  inlined: ours,
  "fetched-after": app(`const config = await (await fetch("config.json")).json();`, "config.title"),
};

export async function run(table) {
  for (const [name, code] of Object.entries(APPS)) {
    const files = {
      "index.html": page("./main.js"),
      "main.js": code,
      "config.json": { title: "Built" },
      "public/config.json": { title: "Deployed" },
    };
    await viteBuild(project(name, files), { base: `/${name}/dist/`, plugins: [signalconf({ dts: false })] });
  }
  execFileSync(process.execPath, [
    join(import.meta.dirname, "../../dist/bin.js"),
    "emit",
    join(scratch, "inlined/dist"),
  ]);

  await withPages(scratch, 100, async (browser, url) => {
    const tab = await browser.newPage();
    const load = (name) => async () => {
      await tab.goto(`${url}/${name}/dist/index.html`);
      return (await tab.waitForFunction("window.shownAt")).jsonValue();
    };
    table("ms to the first React render with deployed values, with 100 ms added to each request", [
      await inTurns(9, Object.fromEntries(Object.keys(APPS).map((name) => [name, load(name)]))),
    ]);
  });
}
