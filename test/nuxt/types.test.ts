import { join } from "node:path";
import { expect, test } from "vitest";
import { examplesOf, refusedFiles } from "../support/manual.ts";
import { createNuxtApp, quiet } from "./project.ts";

const vueTsc = join(import.meta.dirname, "../hosts/nuxt4/node_modules/.bin/vue-tsc");

/** An unused `@ts-expect-error` is an error too, so a type that is `any` fails. */
const anywhere = `import config from "~config";
export const retries: number = config.api.retries;
// @ts-expect-error no such key
config.nothing;
`;

const inApp = `${anywhere}
export function useChecks() {
  const title: string = useConfig("title").value;
  const url: string = useConfig().value.api.url;
  const promo: boolean = useConfig((c) => c.promo).value;
  const byGetter: number = useConfig(() => "api.retries").value;
  // @ts-expect-error no such path
  useConfig("api.nothing");
  // @ts-expect-error server-only
  useConfig().value.db;
  // @ts-expect-error not a number
  const status: number = useConfigStatus().status.value;
}
`;

const inServer = `${anywhere}
export default defineEventHandler(() => {
  const password: string = useServerConfig().db.password;
  // @ts-expect-error no such key
  useServerConfig().db.nothing;
});
`;

const inContext = `import "signalconf";
declare module "signalconf" {
  interface ConfigContext { plan?: "free" | "staff" }
}
// @ts-expect-error no such plan
defineConfigContext(() => ({ plan: "gold" }));
// @ts-expect-error no such part of an event
defineConfigContext((event) => ({ id: event.nothing }));
export default defineConfigContext(async (event) => ({ id: getCookie(event, "user"), plan: "staff" }));
defineEventHandler(async (event) => {
  const password: string = (await useServerConfig(event)).db.password;
  // @ts-expect-error a promise
  useServerConfig(event).db;
});
`;

const inNode = `import type { NuxtConfig } from "nuxt/schema";
import type { Config } from "~config";
// @ts-expect-error not text
export const promo: Config["promo"] = "yes";
export const good: NuxtConfig = { signalconf: { refresh: { interval: 1000 } } };
// @ts-expect-error not a prefix
export const bad: NuxtConfig = { signalconf: { envPrefix: 1 } };
export default () => {};
`;

test.for([
  { major: 4, projects: ["app", "server", "shared", "node"].map((name) => `.nuxt/tsconfig.${name}.json`) },
  { major: 3, projects: [".nuxt/tsconfig.json", "server/tsconfig.json"] },
] as const)(
  "config is typed in every context of Nuxt $major, and the manual's examples compile",
  { timeout: 240_000 },
  async ({ major, projects }) => {
    const src = major === 4 ? "app/" : "";
    const manual = examplesOf(["docs/nuxt.md"], (name) =>
      name.endsWith(".vue") ? `${src}components/${name}` : `nuxt.config.${name}`,
    );
    const files = {
      ...manual.files,
      [`${src}composables/checks.ts`]: inApp,
      "server/api/checks.ts": inServer,
      ...(major === 4 && { "server/config-context.ts": inContext }),
      "shared/checks.ts": anywhere,
      "modules/checks.ts": inNode,
      // Nuxt 3's own server project takes in the app's files too, without their auto-imports.
      "server/tsconfig.json": {
        extends: "../.nuxt/tsconfig.server.json",
        include: ["../.nuxt/types/nitro-nuxt.d.ts", "../.nuxt/types/nitro.d.ts", "**/*"],
      },
    };
    await using app = createNuxtApp(major, { signalconf: { rules: major === 4 } }, files);
    await app.run(["nuxt", "prepare"], quiet);
    let outputs = "";
    for (const project of projects) {
      const command = [vueTsc, "--noEmit", "--listFiles", "--types", "node", "-p", project];
      const { output } = await app.attempt(command);
      expect(output, project).toContain("/checks.ts");
      outputs += output;
    }
    expect(refusedFiles(outputs), outputs.match(/^.*error TS.*/gm)?.join("\n")).toEqual(manual.misspelt);
  },
);
