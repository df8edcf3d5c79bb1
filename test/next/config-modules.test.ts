import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { startNext } from "./app.ts";

test("next dev runs config modules again when a .env file changes", { timeout: 240_000 }, async () => {
  await using app = createApp(
    {
      "next.config.mjs": `import { withConfig } from "signalconf/next";
export default withConfig({ basePath: "/shop" }, { arrays: "concat" });`,
      "base.json": { list: ["base"] },
      "config.ts": `export default ({ env }) => ({ extends: "./base.json", list: [env.ITEM] });`,
      "config.server.ts": `export default ({ env }) => ({ key: env.KEY, label: env.NEXT_PUBLIC_TEXT });`,
      ".env": "ITEM=one\nKEY=k1\nNEXT_PUBLIC_TEXT=a",
      "app/layout.jsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
      "app/page.jsx": `import config from "~config/server";
export default () => <p>{[config.list, config.key, config.label].join()}</p>;`,
    },
    { host: "hosts/next" },
  );
  const { url } = await startNext(app, ["dev"], {});
  const shown = async () => /<p>(.*?)<\/p>/.exec(await (await fetch(url)).text())?.[1];
  await expect.poll(shown, { timeout: 90_000, interval: 250 }).toBe("one,base,k1,a");
  app.write({ ".env": "ITEM=two\nKEY=k2\nNEXT_PUBLIC_TEXT=b" });
  await expect.poll(shown, { timeout: 40_000, interval: 250 }).toBe("two,base,k2,b");
});
