import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { freePort } from "../support/process.ts";
import { fixture } from "./fixture.ts";
import { env } from "./project.ts";

test("Astro renders on demand with the server's environment, and sends the preload as a header", async () => {
  await using app = createApp(
    {
      ...fixture("PUBLIC_"),
      "astro.config.js": `
        import node from "@astrojs/node";
        import signalconf from "signalconf/astro";
        export default { base: "/shop", adapter: node({ mode: "standalone" }), integrations: [signalconf()] };`,
      "src/pages/still.astro": `---\nimport config from "~config";\n---\n<p>{config.region}</p>`,
      "src/pages/live.astro": `---
        import config from "~config";
        import server from "~config/server";
        export const prerender = false;\n---
        <p>{[config.title, config.region, server.db.password].join()}</p>`,
    },
    { host: "hosts/astro" },
  );
  await app.run(["astro", "build"], env);
  expect(app.read("dist/client/still/index.html")).toContain("<p>built</p>");
  expect(app.read("dist/client/still/index.html")).not.toContain("preload");

  app.delete("public");
  const PORT = `${await freePort()}`;
  const deployed = { HOST: "127.0.0.1", PORT, CONFIG_REGION: "eu", CONFIG_DB_PASSWORD: "deployed" };
  await app.start(["node", "dist/server/entry.mjs"], deployed).waitFor(/listening/);
  const response = await fetch(`http://127.0.0.1:${PORT}/shop/live`);
  expect(await response.text()).toContain("<p>Shop EU,eu,deployed</p>");
  expect(response.headers.get("link")).toBe(
    "</shop/config.json>; rel=preload; as=fetch; crossorigin=anonymous",
  );

  // This server reads the folder as it finds it, so `emit` can configure it too.
  const title = "A title that makes the document longer than it was built";
  const emit = ["node", "node_modules/signalconf/dist/bin.js", "emit", "dist/client"];
  expect((await app.run(emit, { CONFIG_TITLE: title })).output).toMatch(/dist.server.*restart it/);
  const again = { ...deployed, PORT: `${await freePort()}` };
  await app.start(["node", "dist/server/entry.mjs"], again).waitFor(/listening/);
  const get = (path: string) => fetch(`http://127.0.0.1:${again.PORT}/shop/${path}`);
  expect(await (await get("live")).text()).toContain(`<p>${title},eu,deployed</p>`);
  expect(await (await get("config.json")).json()).toMatchObject({ title });
});
