import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { attributeText, changesOf, valueAt } from "@signalconf/core";
import type { ResolvedConfig } from "vite";
import { literal } from "../generate/literal.ts";
import type { Target } from "../inputs/host.ts";
import { filesIn } from "../output/client-output.ts";
import { absoluteBase, outputRoot } from "../output/output-root.ts";
import type { Project } from "../project/project.ts";
import { type Framework, prerendering, warnOfPrerendered } from "./framework.ts";

/** The part of SvelteKit's resolved options that we read. */
interface Kit {
  adapter?: { name: string } | null;
  outDir: string;
  output: { bundleStrategy: string };
  paths: { base: string; assets: string };
}

function kitOf({ plugins }: ResolvedConfig): Kit | undefined {
  const setup = plugins.find(({ name }) => name === "vite-plugin-sveltekit-setup");
  const options = (setup?.api as { options?: Kit & { kit?: Kit } } | undefined)?.options;
  // Version 3 has no `kit` key.
  return options?.kit ?? options;
}

function targetIn({ paths, output }: Kit, publicDir: string, target: Target): Target {
  // Only a split bundle is made of modules, which know their own URL.
  if (target.runs === "browser")
    return output.bundleStrategy === "split"
      ? target
      : { ...target, base: absoluteBase(`${paths.assets || paths.base}/`)! };
  if (target.inProcess) return target;
  // adapter-node puts the client's files under the base, and up to version 5 moves the server's chunks one folder down.
  const served = ["..", "../.."].map(
    (up) => `new URL(${literal(`${up}/client${paths.base}/`)}, ${outputRoot()})`,
  );
  return { ...target, folders: `[${served.join(", ")}, ${literal(publicDir)}]` };
}

/** Svelte leaves `src` and `srcset` as the page has them when it hydrates. */
function warnOfFixedSources({ host, read }: Project, folder: string, pages: string[]): void {
  const { snapshot } = read("");
  for (const page of pages) {
    const html = readFileSync(join(folder, page), "utf8");
    const urls = [...html.matchAll(/<(?!script)\w[^<>]*\ssrc(?:set)?="([^"]*)"/g)].map(([, url]) => url!);
    for (const { path } of changesOf({}, snapshot)) {
      const value = valueAt(snapshot, path);
      const isUrl = typeof value === "string" && /\/[^/]|\.\w/.test(value);
      if (isUrl && urls.some((url) => url.startsWith(attributeText(value))))
        host.warn(
          `A prerendered page has the value of ${path.join(".")} in a src attribute, where Svelte keeps it in place of the deployed one. Render that element inside {#if browser}.`,
        );
    }
  }
}

function checkPrerendered(project: Project, folder: string, kit: Kit): void {
  const pages = existsSync(folder) ? filesIn(folder) : [];
  if (pages.length === 0) return;
  warnOfFixedSources(project, folder, pages);
  if (kit.adapter?.name !== "@sveltejs/adapter-static")
    warnOfPrerendered(
      project,
      "Turn `prerender` off for pages that read config, or build with adapter-static and run signalconf emit.",
    );
}

/** SvelteKit, if it drives this Vite. */
export function svelteKit(config: ResolvedConfig): Framework | undefined {
  const kit = kitOf(config);
  if (!kit) return undefined;
  const publicDir = relative(config.root, config.publicDir).replaceAll("\\", "/");
  return {
    host: {
      // Vite's own base is relative in a build.
      basePath: `${kit.paths.base}/`,
      // An adapter does not tell its options, so this is adapter-static's default.
      finalFolder: join(config.root, "build"),
    },
    targets: (detected) => prerendering(targetIn(kit, publicDir, detected)),
    refusesHtmlHook: true,
    onBuilt: (project) =>
      checkPrerendered(project, resolve(config.root, kit.outDir, "output/prerendered/pages"), kit),
  };
}
