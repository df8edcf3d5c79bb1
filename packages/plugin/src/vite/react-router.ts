import { relative } from "node:path";
import type { ResolvedConfig } from "vite";
import { type Framework, prerendering, warnOfPrerendered } from "./framework.ts";

/** The part of react-router.config.ts that we read, as its plugin has resolved it. */
interface RouterConfig {
  __reactRouterPluginContext?: {
    reactRouterConfig: { ssr: boolean; prerender?: unknown; buildDirectory: string };
  };
}

/** React Router in framework mode, if it drives this Vite. */
export function reactRouter(config: ResolvedConfig): Framework | undefined {
  const router = (config as RouterConfig).__reactRouterPluginContext?.reactRouterConfig;
  if (!router) return undefined;
  const client = `${relative(config.root, router.buildDirectory)}/client`;
  return {
    targets: prerendering,
    onBuilt(project) {
      if (router.ssr && router.prerender)
        warnOfPrerendered(project, `Run "signalconf emit ${client}" with those variables before the start.`);
    },
  };
}
