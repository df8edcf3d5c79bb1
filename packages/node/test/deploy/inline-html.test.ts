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
