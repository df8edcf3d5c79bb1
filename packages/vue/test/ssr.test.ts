import { text } from "node:stream/consumers";
import { createConfigStore, storeOf, envSource } from "@signalconf/core";
import { flushPromises } from "@vue/test-utils";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createSSRApp, defineAsyncComponent, h, ref, Suspense } from "vue";
import { renderToNodeStream, renderToString } from "vue/server-renderer";
import { expectCollected } from "../../core/test/collected.ts";
import { pushSource } from "../../core/test/sources.ts";
import { createConfigComposables } from "../src/index.ts";

let complaints;
beforeEach(() => void (complaints = ["warn", "error"].map((level) => vi.spyOn(console, level).mockClear())));
afterEach(() => {
  vi.unstubAllGlobals();
  document.body.innerHTML = "";
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

function setUp(variables = {}) {
  const source = pushSource({});
  const store = createConfigStore({
    sources: [{ title: "old", tenant: "none" }, source, envSource(variables)],
  });
  const composables = createConfigComposables(store);
  const seen = [];
  const show = (wait?) => ({
    setup() {
      const shown = composables.useConfig((config) => `${config.title},${config.tenant}`);
      const render = () => (seen.push(shown.value), h("p", shown.value));
      return wait ? wait.then(() => render) : render;
    },
  });
  return { ...composables, store, push: source.push, show, seen };
}

const appOf = (children) => createSSRApp({ render: () => h("main", children()) });

async function serve(children) {
  document.body.innerHTML = `<div>${await renderToString(appOf(children))}</div>`;
}

function hydrate(children) {
  const app = appOf(children);
  app.mount(document.body.firstChild);
  onTestFinished(() => app.unmount());
  return flushPromises();
}

test("it hydrates with the old value, then shows the new; later mounts start at the new", async () => {
  const more = ref(false);
  const page =
    ({ ConfigScript, show }, Show = show()) =>
    () => [h(ConfigScript), h(Show), more.value && h(Show)];
  await serve(page(setUp({ CONFIG_TENANT: "</script><!--" })));
  const client = setUp();
  client.push({ title: "new", tenant: "outranked" });
  await hydrate(page(client));
  more.value = true;
  await flushPromises();
  expect(client.seen).toEqual(["old,</script><!--", "new,</script><!--", "new,</script><!--"]);
});

test.each([
  ["an async component", (show, wait) => h(defineAsyncComponent(() => wait.then(() => show())))],
  ["an async setup under Suspense", (show, wait) => h(Suspense, () => h(show(wait)))],
])("%s that hydrates late still starts with the old value", async (_, child) => {
  await serve(() => [child(setUp().show, Promise.resolve())]);
  const client = setUp();
  const { promise, resolve } = Promise.withResolvers();
  await hydrate(() => [child(client.show, promise)]);
  client.push({ title: "new" });
  resolve();
  await flushPromises();
  expect(client.seen).toEqual(["old,none", "new,none"]);
});

test("the status hydrates as settled while a refresh is under way", async () => {
  const page = ({ useConfigStatus }) => {
    const Status = {
      setup: () => {
        const { refreshing } = useConfigStatus();
        return () => h("p", `${refreshing.value}`);
      },
    };
    return () => [h(Status)];
  };
  await serve(page(setUp()));
  const load = vi.fn(() => new Promise(() => {})).mockReturnValueOnce({});
  const store = createConfigStore({ sources: [load] });
  void store.refresh();
  await hydrate(page(createConfigComposables(store)));
  expect(document.body.textContent).toBe("true");
});

test("a stream keeps its own fork and snapshot while another request renders the newest", async () => {
  const { ConfigScript, configPlugin, store, show, push } = setUp();
  const { promise, resolve } = Promise.withResolvers();
  const Late = defineAsyncComponent(() => promise.then(() => show()));
  const app = appOf(() => [h(ConfigScript), h(show()), h(Late)]).use(
    configPlugin(store.fork({ tenant: "north" })),
  );
  const streamed = text(renderToNodeStream(app));
  push({ title: "new" });
  const other = await renderToString(appOf(() => [h(ConfigScript), h(show())]));
  expect(other).toContain("new,none");
  expect(other).not.toContain("north");
  resolve();
  expect((await streamed).match(/\w+,north/g)).toEqual(["old,north", "old,north"]);
  expect(await streamed).toContain('{"tenant":"north"}');
});

test("the forks of finished requests are collected, also when read in an app plugin", async () => {
  const { ConfigScript, configPlugin, useConfig, store, show } = setUp();
  vi.stubGlobal("document", undefined);
  async function request(_, index) {
    const fork = store.fork({ tenant: `t${index}` });
    const app = appOf(() => [h(ConfigScript), h(show())]).use(configPlugin(fork));
    expect(app.runWithContext(() => useConfig("tenant").value)).toBe(`t${index}`);
    expect(await (index % 2 ? renderToString(app) : text(renderToNodeStream(app)))).toContain(
      `old,t${index}`,
    );
    return new WeakRef(storeOf(fork).resolved);
  }
  await expectCollected(await Promise.all(Array.from({ length: 10 }, request)));
  expect(store.status).toBe("ready");
});
