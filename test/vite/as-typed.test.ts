import { expect, test } from "vitest";
import { cli } from "../next/app.ts";
import { createApp } from "../support/app.ts";
import { viteConfig } from "./project.ts";

test("a build and check keep typed text alike, and name each doubt once", async () => {
  await using app = createApp({
    "vite.config.js": viteConfig({ expand: true }, { build: { ssr: "entry.js" } }),
    "entry.js": `import config from "~config/server";\nconsole.log(JSON.stringify(config));`,
    "config.yaml": `version: 1.10\nhost: {{VITE_HOST}}\ncolor: #ff0000\nbuild: "1"`,
    "config.server.yaml": "build: 2.10",
    "config.schema.js": `import { z } from "zod";\nexport default z.looseObject({ version: z.string() });`,
    ".env": "VITE_HOST=db",
    "public/config.json": `{ "host": "a",\n"host": "db" }`,
  });
  for (const command of [
    ["vite", "build"],
    [...cli, "check"],
  ]) {
    const { output } = await app.run(command);
    expect(output.match(/[\w./]+:\d+: \w+/g)?.sort(), output).toEqual([
      "config.yaml:3: color",
      "public/config.json:2: host",
    ]);
  }
  const { stdout } = await app.run(["node", "dist/entry.js"]);
  expect(JSON.parse(stdout)).toMatchObject({ version: "1.10", host: "db", build: "2.10" });
});
