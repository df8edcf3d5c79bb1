import { join } from "node:path";
import { type Host, plainHost } from "../inputs/host.ts";
import { svelteKitPath } from "./sveltekit-path.ts";
import { dependenciesOf, detectTool } from "./tools.ts";

/** The host that a project's bundler would give, as far as its files tell without running that bundler. */
export function guessHost(root: string, mode: string | undefined, warn: Host["warn"]): Host {
  const versions = dependenciesOf(root);
  const { name, prefixes = [] } = detectTool(root, versions) ?? {};
  const isNuxt2 = name === "Nuxt" && /^\D*2\b/.test(versions?.nuxt ?? "");
  return {
    ...plainHost(root, mode),
    ...(isNuxt2 ? { prefixes: ["NUXT_ENV_"], publicDir: join(root, "static") } : { prefixes }),
    ...(name === "SvelteKit" && { publicDir: svelteKitPath(root, "assets") ?? join(root, "static") }),
    dts: name === "Nuxt" && !isNuxt2 ? ".nuxt/types/signalconf.d.ts" : undefined,
    // A command checks the variables of `env` whatever the tool is.
    definesEnv: true,
    warn,
  };
}
