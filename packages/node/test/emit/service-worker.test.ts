import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { built, page } from "./built.ts";

const worker = (...entries: string[]) => `workbox.precacheAndRoute([${entries.join()}]);`;

test.for([
  [`{url:"/shop/",revision:"old"}`, "index.html"],
  [`{url:"/shop",revision:"old"}`, "index.html"],
  [`{'revision':null,'url':'config.json?v=1'}`, "config.json"],
  ["{url:`about`,revision:`old`}", "about/index.html"],
  [`{url:"gr\\xf6\\u00dfe",revision:"old"}`, "größe.html"],
  [`{url:"größe.html",revision:"old"}`, "größe.html"],
  [`{url:"https://cdn.example/v2/about/index.html",revision:"old"}`, "about/index.html"],
])("the entry %s follows %s", async ([entry, file]) => {
  const other = `{url:"plain.html",revision:"kept"}`;
  const pages = { "about/index.html": `${page}about`, "größe.html": `${page}size`, "plain.html": "<p>" };
  const site = built({ ...pages, "sw.js": worker(entry, other) }, { basePath: "/shop/" });
  await site.run({ CONFIG_TITLE: "US" });
  const revision = createHash("sha256").update(site.bytes(file)).digest("hex").slice(0, 32);
  expect(site.bytes("sw.js").toString()).toBe(worker(entry.replace(/.old.|null/, `"${revision}"`), other));
  expect(site.warnings).toEqual([]);
});

test("an entry's integrity follows too, or the worker could not be installed", async () => {
  const site = built({ "sw.js": worker(`{url:"index.html",revision:"old",integrity:"sha256-old"}`) });
  await site.run({ CONFIG_TITLE: "US" });
  const digest = createHash("sha384").update(site.bytes("index.html")).digest("base64");
  expect(site.all()["sw.js"]).toContain(`integrity:"sha384-${digest}"`);
});

test("a worker with a cache of its own is named, and other scripts are left alone", async () => {
  const scripts = {
    "offline.js": `self.addEventListener("fetch", (event) => event.respondWith(caches.match(event.request)));`,
    "push.js": `self.addEventListener("push", () => {});`,
    "app.js": `const data = { url: "index.html", revision: "1" };`,
  };
  const site = built(scripts);
  await site.run({ CONFIG_TITLE: "US" });
  expect(site.warnings).toEqual([expect.stringMatching(/^offline\.js is a service worker.*network first/)]);
  expect(site.all()).toMatchObject(scripts);
});
