import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";

const CLI = ["node", "node_modules/signalconf/dist/bin.js"];

const blocks = (text: string) => text.trim().split("\n\n").slice(1);

test("example shows defaults, choices and requiredIn, and calls only sensitive variables secret", async () => {
  await using app = createApp({
    "env.ts": `import { createEnv, field } from "signalconf/env";
import { z } from "zod";
export const env = createEnv({
  extends: [{ PLAIN: 1 }, { server: field.object({ DSN: field.url({ requiredIn: ["production", "staging"] }) }) }],
  server: {
    PORT: field.port({ default: 3000 }),
    LEVEL: field.enum(["info", "debug"], { default: "info", requiredIn: ["production"] }),
    KEY: field.string({ sensitive: true, default: "hunter2" }),
    HOST: field.string({ default: () => "this-machine" }),
  },
  shared: z.object({
    REGION: z.union([z.literal("eu"), z.literal("us")]),
    ON: z.stringbool().default(false),
    WORDS: z.string().default("a b").transform((text) => text.split(" ")),
    PARTS: z.string().transform((text) => text.split(" ")).default(["a"]),
    ID: z.string().default(() => crypto.randomUUID()),
    FROM_ENV: z.string().default(() => process.env.TOKEN),
  }),
});`,
    "config.schema.js": `import { field } from "signalconf/env";
export default field.object({ api: field.object({ dsn: field.url({ requiredIn: ["production"] }) }) });`,
  });
  await app.run([...CLI, "example", "--schema", "env.ts"], { TOKEN: "hunter3" });
  expect(blocks(app.read(".env.example"))).toEqual([
    "# Required in production, staging.\n# DSN=",
    "PORT=3000",
    "# One of: info, debug\n# Required in production.\n# LEVEL=info",
    "# Secret.\n# KEY=",
    "# HOST=",
    "# One of: eu, us\n# Required.\nREGION=",
    "ON=false",
    "WORDS='a b'",
    "# PARTS=",
    "# ID=",
    "# FROM_ENV=",
  ]);
  await app.run([...CLI, "example", "--schema", "config.schema.js"]);
  expect(blocks(app.read(".env.example"))).toEqual(["# Required in production.\n# CONFIG_API_DSN="]);
});

test("check and example read a definition in CommonJS, however it is exported", async () => {
  const start = `const { createEnv, field } = require("signalconf/env");\nconst server = { PORT: field.port({ default: 80 }) };\n`;
  const modules = {
    "result.cjs": `${start}module.exports = createEnv({ server });`,
    "definition.js": `${start}module.exports = { server };`,
    "named.cjs": `${start}exports.env = createEnv({ server: field.object(server) });`,
    "typed.cts": `${start}export = { shared: field.object(server) };`,
  };
  await using app = createApp({ ...modules, "package.json": { type: "commonjs" }, ".env": "PORT=many" });
  for (const file of Object.keys(modules)) {
    const { code, output } = await app.attempt([...CLI, "check", "--schema", file]);
    expect.soft([code, output], file).toEqual([1, expect.stringMatching(/PORT +expected a port.*\.env:1/)]);
    await app.attempt([...CLI, "example", "--schema", file, "--out", `${file}.example`]);
    expect
      .soft(app.exists(`${file}.example`) && blocks(app.read(`${file}.example`)), file)
      .toEqual(["PORT=80"]);
  }
});

test("a CommonJS file with only a server schema is still the config's schema", async () => {
  await using app = createApp({
    "schema.cjs": `const { field } = require("signalconf/env");\nexports.server = field.object({ key: field.string() });`,
  });
  await app.run([...CLI, "example", "--schema", "schema.cjs"]);
  expect(app.read(".env.example")).toContain("CONFIG_KEY=");
});
