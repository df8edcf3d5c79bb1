import type { Nuxt } from "./nuxt-types.ts";

/** Only @nuxt/eslint calls this hook, when it writes the project's flat config. */
export function addLintRules(nuxt: Nuxt): void {
  nuxt.hook("eslint:config:addons", (addons) => {
    addons.push({
      name: "signalconf",
      getConfigs: () => ({
        imports: [{ from: "signalconf/eslint", name: "default", as: "signalconf" }],
        configs: ["signalconf.configs.recommended"],
      }),
    });
  });
}
