import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "@signalconf/node";
import type { Plugin } from "vite";
import { bundleOutput } from "../bundlers/rollup-output.ts";
import { literal } from "../generate/literal.ts";
import { toId } from "../generate/module-id.ts";
import { namesAmong, writtenOutput } from "../output/client-output.ts";
import { finishClientBuild } from "../output/finish-build.ts";
import { preloadLinks, withPreloads } from "../output/preload.ts";
import type { Project } from "../project/project.ts";
import vitePlugin from "./vite.ts";

export type { Options };

interface Setup {
  command: string;
  updateConfig: (config: object) => void;
  addMiddleware: (middleware: { entrypoint: string; order: "pre" }) => void;
}

function middlewareCode(project: Project): string {
  const store = toId({ importPath: project.importPath, search: "", name: "sharedStore" });
  const links = preloadLinks(project, [store], project.host.basePath!, "").map(
    ({ href, crossorigin }) =>
      `<${href.replace(/[^!-;=?-~]+/g, encodeURIComponent)}>; rel=preload; as=fetch; crossorigin=${crossorigin === true ? "anonymous" : crossorigin}`,
  );
  return `import { preloadMiddleware } from "signalconf/internal/astro";\nexport const onRequest = preloadMiddleware(${literal(links)});`;
}

function addPreloads(project: Project, ids: Set<string>, folder: string): void {
  for (const file of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!file.isFile() || !file.name.endsWith(".html")) continue;
    const path = join(file.parentPath, file.name);
    const html = readFileSync(path, "utf8");
    // Most of Astro's pages run no module, and need no config in the browser.
    if (/<script type="module"|<astro-island/.test(html))
      writeFileSync(path, withPreloads(project, ids, project.host.basePath!, html));
  }
}

/** The signalconf integration for Astro. */
export default function signalconf(options: Options = {}): { name: string; hooks: Record<never, never> } {
  const plugin = vitePlugin(options);
  const { project } = plugin.api as { project: () => Project };
  const middleware = `virtual:signalconf-preload/${Buffer.from(options.importPath ?? "").toString("hex")}.js`;
  const clientIds = new Set<string>();
  const hashed = new Set<string>();
  const preloads: Plugin = {
    name: "signalconf:astro",
    resolveId: (id) => (id === middleware ? `\0${id}` : undefined),
    load: (id) => (id === `\0${middleware}` ? middlewareCode(project()) : undefined),
    buildEnd() {
      if (this.environment.config.consumer === "client")
        for (const id of this.getModuleIds()) clientIds.add(id);
    },
    // Astro moves the styles and images of its server builds to the client's folder, under the same names.
    writeBundle(output, bundle) {
      for (const name of bundleOutput(".", output, bundle).hashed!) hashed.add(name);
    },
  };
  return {
    name: "signalconf",
    hooks: {
      "astro:config:setup"({ command, updateConfig, addMiddleware }: Setup) {
        updateConfig({ vite: { plugins: [plugin, preloads] } });
        if (command === "build") addMiddleware({ entrypoint: middleware, order: "pre" });
      },
      "astro:build:done"({ dir }: { dir: URL }) {
        addPreloads(project(), clientIds, fileURLToPath(dir));
        // Pages are rendered after Vite has finished.
        const output = writtenOutput(fileURLToPath(dir));
        finishClientBuild(project(), { ...output, hashed: namesAmong(output, hashed) });
      },
    },
  };
}

export { signalconf as "module.exports" };
