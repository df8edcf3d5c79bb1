import { expect, test } from "vitest";
import { authorization, env } from "../live/service.ts";
import { useBrowser } from "../support/browser.ts";
import { bundlers, cli, createShop, nextConfig, parts, quiet, startNext, title } from "./app.ts";

const { open } = useBrowser();

const settings = {
  turbopack: { trailingSlash: true },
  webpack: { i18n: { locales: ["en", "de"], defaultLocale: "en" } },
};

test.for(bundlers)("the Pages Router after init, with --%s", async (bundler) => {
  await using app = createShop({
    ...nextConfig(settings[bundler as "webpack"], { live: true, service: true }),
    "pages/index.jsx": title,
    "pages/dynamic.jsx": `import config from "~config/server";
import Title from "./index";
export const getServerSideProps = () => ({ props: { title: config.title } });
export default function Page({ title }) {
  return <><p id="server">{title}</p><Title /></>;
}`,
  });
  await app.run([...cli, "init"]);
  await app.run(["next", "build", `--${bundler}`], quiet);
  const { url } = await startNext(app, ["start"], { ...env, CONFIG_TITLE: "x" });
  const tab = await open(url);
  await expect.poll(() => parts(tab)).toEqual(["x"]);
  await tab.click("a");
  await expect.poll(() => parts(tab)).toEqual(["x", "x"]);

  const write = { method: "PATCH", headers: { authorization }, body: '{"title":"Live"}' };
  expect((await fetch(`${url}/_signalconf/overrides`, write)).status).toBe(200);
  const events = await fetch(`${url}/_signalconf/events`);
  expect(Buffer.from((await events.body!.getReader().read()).value!).toString()).toContain('"title":"Live"');
  await expect.poll(() => tab.textContent("#client")).toBe("Live");
  await tab.reload();
  expect(await parts(tab)).toEqual(["Live", "Live"]);
  expect(tab.errors).toEqual([]);
  expect(await (await fetch(`${url}/_signalconf/`)).text()).toContain("inspector.js");
});
