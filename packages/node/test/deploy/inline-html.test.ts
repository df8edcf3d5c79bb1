import { expect, test } from "vitest";
import { pageTemplate } from "../../src/deploy/inline-html.ts";

const app = `<script type="module" src="/app.js"></script>`;
const nuxt = `<meta data-signalconf-base="/">`;
const fill = (html, values) => pageTemplate(html, { url: "config.json", app: "a1" })?.(values);

test.for([
  `${nuxt}<script type="application/json" data-signalconf="config.json">{"promo":false}</script>${app}`,
  `${app}<astro-island props="{&quot;a&quot;:&quot;>&quot;}" ssr client="load"><p>Shop</p></astro-island>`,
])("a page that must hydrate is left alone: %s", (html) => {
  expect(fill(html, { promo: true })).toBeUndefined();
});

test.for([nuxt + app, `${app}<astro-island ssr client="only"></astro-island>`])(
  "a page with no markup takes new values on every run: %s",
  (html) => {
    const again = fill(fill(html, { region: "eu" }), { region: "us" });
    expect(again).toContain(`{"region":"us"}`);
    expect(again).toBe(fill(html, { region: "us" }));
  },
);

const inlined = `<script type="application/json" data-signalconf="config.json" data-app="a1">{}</script>`;

test.for([
  `<div title="<script></script>">`,
  `<meta content=it's>`,
  `<title-bar></title-bar>`,
  `<script-list></script-list>`,
  `<!-->`,
  `<template><template></template><script></script></template>`,
  `<svg><style/><script></script></svg>`,
  `<p><svg></p>`,
  `<iframe><script></script></iframe>`,
  `<title>a</title lang>`,
  `\0signalconf\0`,
  `<link title=" as=fetch " href="/config.json">`,
])("the document goes before the first real script after %j", (before) => {
  const after = `<title>it's</title><!-- -->`;
  expect(fill(before + app + after, {})).toBe(before + inlined + app + after);
});

test.for(["<!--", "<script>", "<link ", "<title>", "<link a='"])(
  "%j, never closed, takes linear time",
  (start) => {
    const rest = start.repeat(200_000);
    expect(fill(app + rest, {})).toBe(inlined + app + rest);
  },
);
