import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { freePort } from "../support/process.ts";

const manual = readFileSync(new URL("../../docs/servers.md", import.meta.url), "utf8");
const examples = Object.fromEntries(
  [...manual.matchAll(/```\w+\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, code]) => [name, code]),
);
const compilerOptions = {
  module: "nodenext",
  target: "es2022",
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
};

test.for(["express.js", "fastify.js", "nest.ts"])(
  "%s stops on invalid config, and reads live values",
  async (name) => {
    await using app = createApp(
      {
        ...examples,
        "config.json": { greeting: "" },
        "tsconfig.json": { compilerOptions, files: ["nest.ts"] },
      },
      { host: "hosts/servers" },
    );
    if (name.endsWith(".ts")) await app.run(["tsc"]);
    const command = ["node", name.replace(".ts", ".js")];
    const env = { CONFIG_PORT: String(await freePort()) };

    const failed = await app.attempt(command, env);
    expect(failed.code).toBe(1);
    expect(failed.output).toMatch(/greeting .* from config\.json:2/);

    app.write({ "config.json": { greeting: "Hello" } });
    const server = app.start(command, env);
    const answer = async () => (await fetch(`http://127.0.0.1:${env.CONFIG_PORT}`)).json();
    await expect.poll(answer).toEqual({ greeting: "Hello" });
    app.write({ "config.json": { greeting: "Hei" } });
    await expect.poll(answer).toEqual({ greeting: "Hei" });
    app.write({ "config.json": { greeting: "" } });
    await server.waitFor(/Invalid configuration/);
    expect(await answer()).toEqual({ greeting: "Hei" });
  },
);
