// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { pageScripts } from "../../src/page/page-scripts.ts";
import { publicSource } from "../../src/sources/user-source.ts";
import { storeOf } from "../../src/store/store.ts";
import { createConfigStore, envSource } from "../../src/index.ts";

test("in the browser, a service's document wins over the server's environment, and a request's fork over both", () => {
  const defaults = { title: "Default", region: "Default", tenant: "Default" };
  let push;
  const live = (values) =>
    publicSource(() => ({
      name: "live",
      live: true,
      load: () => values,
      watch: (update) => void (push = update),
    }));
  const variables = envSource({ CONFIG_TITLE: "Variable", CONFIG_REGION: "Variable" });
  const server = createConfigStore({ sources: [defaults, variables, live({ region: "Override" })] });
  const fork = server.fork({ tenant: "Fork" });
  const [{ attributes, text }] = pageScripts(storeOf(fork), storeOf(server));
  const name = attributes["data-signalconf"];
  document.body.innerHTML = `<script type="application/json" data-signalconf="${name}">${text}</script>`;

  const browser = createConfigStore({ sources: [defaults, live({ region: "Override" })] });
  expect(browser.current).toEqual(fork.current);
  push({ title: "Override", tenant: "Override" });
  expect(browser.current).toEqual({ title: "Override", region: "Variable", tenant: "Fork" });
});
