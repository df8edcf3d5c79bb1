import { join } from "node:path";
import { withPages } from "./pages.js";
import { page, project, viteBuild } from "./scratch.js";

/**
 * Builds an app for production that puts these modules of page/ on `window`, by the names given, and runs `use`.
 * That gets `inTab(work)`, which runs `work` with a new tab of the app, so that no contender inherits another's heap.
 */
export async function withApp({ modules, files, plugins }, use) {
  const lines = Object.entries(modules).map(
    ([name, file]) => `import * as ${name} from "../../page/${file}"; window.${name} = ${name};`,
  );
  const root = project("app", { "index.html": page("./main.js"), "main.js": lines.join("\n"), ...files });
  await viteBuild(root, { plugins });
  return withPages(join(root, "dist"), 0, (browser, url) =>
    use(async (work) => {
      const tab = await browser.newPage();
      try {
        await tab.goto(`${url}/index.html`);
        return await work(tab);
      } finally {
        await tab.close();
      }
    }),
  );
}
