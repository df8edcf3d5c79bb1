import { createConfigStore } from "@signalconf/core";
import { act, cleanup, render, renderHook } from "@testing-library/react";
import { Component, startTransition, StrictMode, Suspense, useLayoutEffect, useState, version } from "react";
import { afterEach, expect, test, vi } from "vitest";
import { muteConsole, pushSource, slowSource } from "../../core/test/sources.ts";
import { createConfigHooks } from "../src/index.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
muteConsole();
afterEach(cleanup);

function setUp(source = pushSource({})) {
  const store = createConfigStore({ sources: [{ theme: "light", limit: 1 }, source] });
  const hooks = createConfigHooks(store);
  const Value = vi.fn(({ of }) => JSON.stringify(hooks.useConfig(of)));
  return { ...hooks, store, source, Value, push: (values) => act(async () => void source.push(values)) };
}

test("the suite runs on the React that its project names", () => {
  expect(version.split(".")[0]).toBe(process.env.REACT_MAJOR);
});

test.each([
  ["a path", () => "limit", 2],
  ["a listed path", () => ["limit"], 2],
  ["an inline selector", () => (config) => ({ n: config.limit }), { n: 2 }],
  [
    "a selector of a sparse list",
    () => (config) => Array.from({ length: config.limit }),
    [undefined, undefined],
  ],
])("%s renders only when its value changes", async (_, selection, value) => {
  const { useConfig, push } = setUp();
  const useValue = vi.fn(() => useConfig(selection()));
  const { result } = renderHook(useValue);
  await push({ theme: "dark" });
  expect(useValue).toHaveBeenCalledTimes(1);
  await push({ theme: "dark", limit: 2 });
  expect(useValue).toHaveBeenCalledTimes(2);
  expect(result.current).toEqual(value);
});

test("it suspends until the first snapshot and never again, while the status shows", async () => {
  const { Value, useConfigStatus, source, store } = setUp(slowSource());
  function Status() {
    const { status, refreshing } = useConfigStatus();
    return `${refreshing ? "refreshing" : status} `;
  }
  const { container } = render(
    <>
      <Status />
      <Suspense fallback="wait">
        <Value of="limit" />
      </Suspense>
    </>,
  );
  expect(container.textContent).toBe("loading wait");
  await act(async () => source.loads[0].resolve({ limit: 2 }));
  expect(container.textContent).toBe("ready 2");
  await act(async () => void store.refresh());
  expect(container.textContent).toBe("refreshing 2");
  await act(async () => source.loads[1].reject(Error("down")));
  expect(container.textContent).toBe("ready 2");
});

class Boundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.code ?? this.props.children;
  }
}

test("a failed first load reaches the error boundary, and a retry recovers", async () => {
  const { Value, source, store } = setUp(slowSource());
  const app = (key) => (
    <Boundary key={key}>
      <Suspense fallback="wait">
        <Value of="limit" />
      </Suspense>
    </Boundary>
  );
  const { container, rerender } = render(app(1));
  await act(async () => source.loads[0].resolve({ limit: "many" }));
  expect(container.textContent).toBe("invalid");
  void store.refresh();
  rerender(app(2));
  expect(container.textContent).toBe("wait");
  await act(async () => source.loads[1].resolve({ limit: 3 }));
  expect(container.textContent).toBe("3");
});

test("under StrictMode it follows a path that changes, and stops on unmount", async () => {
  const { Value, push } = setUp();
  const { container, rerender, unmount } = render(<Value of="theme" />, { wrapper: StrictMode });
  rerender(<Value of="limit" />);
  await push({ limit: 2 });
  expect(container.textContent).toBe("2");
  const selector = vi.fn((config) => config.limit);
  rerender(<Value of={selector} />);
  unmount();
  selector.mockClear();
  await push({ limit: 3 });
  expect(selector).not.toHaveBeenCalled();
  expect(console.error).not.toHaveBeenCalled();
});

test("a change in the middle of a concurrent render does not tear", async () => {
  const { Value, source } = setUp();
  const commits = [];
  let show;
  const Change = () => void source.push({ limit: 2 });
  function App() {
    const [shown, setShown] = useState(false);
    show = () => setShown(true);
    useLayoutEffect(() => void commits.push(document.body.textContent));
    return (
      shown && (
        <>
          <Value of="limit" />
          <Change />
          <Value of="limit" />
        </>
      )
    );
  }
  render(<App />);
  await act(async () => startTransition(show));
  expect(commits).toEqual(["", "22"]);
});

test("a provider swaps the store for its subtree", async () => {
  const { Value, ConfigProvider, store, push } = setUp();
  const app = (theme) => (
    <>
      <Value of="theme" />
      <ConfigProvider store={store.fork({ theme })}>
        <Value />
      </ConfigProvider>
    </>
  );
  const { container, rerender } = render(app("dark"));
  await push({ limit: 2 });
  expect(container.textContent).toBe('"light"{"theme":"dark","limit":2}');
  rerender(app("blue"));
  expect(container.textContent).toBe('"light"{"theme":"blue","limit":2}');
});
