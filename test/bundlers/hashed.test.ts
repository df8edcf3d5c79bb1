import { expect } from "vitest";
import { testEach } from "./each-tool.ts";
import { env, setUp } from "./project.ts";
import { except } from "./tools.ts";

/** Makes each tool hash its chunks, where the fixture's set-up does not, and turns `live` on. */
const withHashes = (config: string) =>
  config
    .replace("signalconf({ ", "signalconf({ live: true, ")
    .replace("js/lazy/[name].js", "js/lazy/[name]-[hash].js")
    .replace(`clean: true`, `clean: true, chunkFilename: "js/[id].[contenthash:8].js"`);

testEach(except("Rollup 4"))(
  "$name: the manifest lists the hashed files, shares the bundle's id, and names no private key",
  async (tool) => {
    const job = { entry: "late", base: "/shop/" };
    const app = setUp(tool, job);
    for (const [name, text] of Object.entries(tool.files(job)))
      if (typeof text === "string") app.write({ [name]: withHashes(text) });
    app.write({ "public/js/CookieBanner.js": "", "public/assets/plain-AbCd1234.js": "" });
    await app.run(tool.build, env);

    const text = app.read("dist/signalconf.manifest.json");
    const { hashed, live, private: digests } = JSON.parse(text).configs["~config"];
    const scripts = Object.keys(app.readAll("dist")).filter((name) => name.endsWith(".js"));
    const expected = scripts.filter((name) => !/CookieBanner|plain-|js\/main\.js/.test(name));
    expect(expected).not.toEqual([]);
    expect(hashed).toEqual(expected.sort());
    expect(scripts.map((name) => app.read(`dist/${name}`)).join()).toContain(`&build=${live.id}`);
    expect(text).not.toMatch(/password|"db"/);
    expect(digests.serverOnly).toHaveLength(1);
  },
);
