import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { createConfigStore, storeOf, envSource } from "@signalconf/core";
import { act } from "@testing-library/react";
import { lazy, Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { expectCollected } from "../../core/test/collected.ts";
import { pushSource } from "../../core/test/sources.ts";
import { createConfigHooks } from "../src/index.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(() => void (document.body.innerHTML = ""));

function setUp(variables = {}) {
  const source = pushSource({});
  const store = createConfigStore({
    sources: [{ title: "old", tenant: "none" }, source, envSource(variables)],
  });
  const hooks = createConfigHooks(store);
  const seen = [];
  function Show() {
    const shown = hooks.useConfig((config) => `${config.title},${config.tenant}`);
    seen.push(shown);
    return <p>{`${shown},${hooks.useConfigStatus().status}`}</p>;
  }
  return { ...hooks, store, push: source.push, Show, seen };
}

function onServer(variables?) {
  vi.stubGlobal("document", undefined);
  const server = setUp(variables);
  vi.unstubAllGlobals();
  return server;
}

async function hydrate(element) {
  const errors = vi.spyOn(console, "error").mockClear();
  const root = await act(async () =>
    hydrateRoot(document.body.firstChild, element, { onRecoverableError: console.error }),
  );
  onTestFinished(() => act(() => root.unmount()));
  expect(errors).not.toHaveBeenCalled();
  return root;
}

const serve = (html) => (document.body.innerHTML = `<div>${html}</div>`);
const shown = () => [...document.querySelectorAll("p")].map((p) => p.textContent);

function late(Component) {
  const { promise, resolve } = Promise.withResolvers();
  return [lazy(() => promise), () => resolve({ default: Component })];
}

function stream(element) {
  const out = new PassThrough();
  const shell = Promise.withResolvers();
  const render = renderToPipeableStream(element, {
    onShellReady: () => shell.resolve(render.pipe(out)),
    onShellError: shell.reject,
  });
  return { shell: shell.promise, html: text(out) };
}

test("it hydrates with the old value, then shows the new; later mounts start at the new", async () => {
  const page = ({ ConfigScript, Show }, more?) => (
    <>
      <ConfigScript />
      <Show />
      {more && <Show />}
    </>
  );
  serve(renderToString(page(onServer({ CONFIG_TENANT: "</script><!--" }))));
  const client = setUp();
  client.push({ title: "new", tenant: "outranked" });
  const root = await hydrate(page(client));
  expect([...new Set(client.seen)]).toEqual(["old,</script><!--", "new,</script><!--"]);
  client.seen.length = 0;
  act(() => root.render(page(client, true)));
  expect(client.seen).toEqual(["new,</script><!--", "new,</script><!--"]);
});

test("a fork that is first read in a late boundary hydrates with the old value", async () => {
  const page = ({ ConfigProvider, store }, Show) => (
    <ConfigProvider store={store.fork({ tenant: "north" })}>
      <Suspense>
        <Show />
      </Suspense>
    </ConfigProvider>
  );
  const server = onServer();
  serve(renderToString(page(server, server.Show)));
  const client = setUp();
  const [Late, arrive] = late(client.Show);
  await hydrate(page(client, Late));
  client.push({ title: "new" });
  await act(async () => arrive());
  expect(client.seen[0]).toBe("old,north");
  expect(shown()).toEqual(["new,north,ready"]);
});

test("a request's fork reaches its browser, and no other request", async () => {
  const { ConfigProvider, ConfigScript, Show, store } = onServer();
  const [Late, arrive] = late(Show);
  const a = stream(
    <ConfigProvider store={store.fork({ tenant: "north" })}>
      <ConfigScript />
      <Suspense>
        <Late />
      </Suspense>
    </ConfigProvider>,
  );
  await a.shell;
  expect(
    await stream(
      <>
        <ConfigScript />
        <Show />
      </>,
    ).html,
  ).not.toContain("north");
  arrive();
  expect(await a.html).toContain("old,north");
  serve(/<script.*?<\/script>/.exec(await a.html)[0]);
  expect(setUp().store.get("tenant")).toBe("north");
  expect(createConfigStore({ sources: [{ other: 1 }] }).current).toEqual({ other: 1 });
});

test("a provider holds one snapshot through a stream, and the next render has the newest", async () => {
  const { ConfigProvider, Show, push } = onServer();
  const [Late, arrive] = late(Show);
  const { shell, html } = stream(
    <ConfigProvider>
      <Show />
      <Suspense>
        <Late />
      </Suspense>
    </ConfigProvider>,
  );
  await shell;
  push({ title: "new" });
  arrive();
  expect((await html).match(/\w+,none/g)).toEqual(["old,none", "old,none"]);
  expect(renderToString(<Show />)).toContain("new,none");
  expect(
    renderToString(
      <ConfigProvider>
        <Show />
      </ConfigProvider>,
    ),
  ).toContain("new,none");
});

test("ConfigScript refuses to write another store", () => {
  const { ConfigProvider, ConfigScript } = onServer();
  const secrets = createConfigStore({ sources: [{ password: "" }, envSource({ CONFIG_PASSWORD: "x" })] });
  expect(() =>
    renderToString(
      <ConfigProvider store={secrets}>
        <ConfigScript />
      </ConfigProvider>,
    ),
  ).toThrow(/another store/);
});

test("the forks of finished requests are collected", async () => {
  const { ConfigProvider, ConfigScript, Show, store } = onServer();
  async function request(_, index) {
    const fork = store.fork({ tenant: `t${index}` });
    const page = (
      <ConfigProvider store={fork}>
        <ConfigScript />
        <Show />
      </ConfigProvider>
    );
    expect(index % 2 ? renderToString(page) : await stream(page).html).toContain(`old,t${index}`);
    return new WeakRef(storeOf(fork).resolved);
  }
  await expectCollected(await Promise.all(Array.from({ length: 10 }, request)));
  expect(store.status).toBe("ready");
});
