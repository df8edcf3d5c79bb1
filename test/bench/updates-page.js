// Runs in Chromium. Each contender gives a way to read one path in a component, and a way to take a new document.
import { notifyManager, QueryClient, useQuery } from "@tanstack/react-query";
import { createPinia, defineStore } from "pinia";
import { createContext, createElement, memo, useContext, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createEngine, parseDocument, stripPrefix } from "signalconf/internal";
import { createConfigHooks } from "signalconf/react";
import { createConfigComposables } from "signalconf/vue";
import { computed, createApp, h, nextTick, shallowRef } from "vue";
import { create } from "zustand";
import { configOf, median, timed } from "./samples.js";

const at = (config, [first, second]) => (second ? config[first][second] : config[first]);

/** The pipeline as the plugin sets it up. Only the network is left out. */
function pipeline(text) {
  let push;
  const document = {
    name: "document",
    load: () => JSON.parse(text),
    watch: (update) => void (push = update),
  };
  const engine = createEngine([
    { name: "defaults", load: () => JSON.parse(text) },
    stripPrefix(document, ["VITE_"]),
  ]);
  return [engine, (next) => push(parseDocument(next, "document"))];
}

const react = {
  signalconf(text) {
    const [engine, take] = pipeline(text);
    const { useConfig } = createConfigHooks(engine);
    return { useValue: (_, dotted) => useConfig(dotted), take };
  },
  Zustand(text) {
    const useStore = create(() => JSON.parse(text));
    return {
      useValue: (path) => useStore((config) => at(config, path)),
      take: (next) => useStore.setState(JSON.parse(next), true),
    };
  },
  "TanStack Query"(text) {
    notifyManager.setScheduler((notify) => notify());
    const client = new QueryClient();
    const query = { queryKey: ["config"], enabled: false };
    client.setQueryData(query.queryKey, JSON.parse(text));
    return {
      useValue: (path) => useQuery({ ...query, select: (config) => at(config, path) }, client).data,
      take: (next) => client.setQueryData(query.queryKey, JSON.parse(next)),
    };
  },
  Context(text) {
    const Context = createContext();
    let set;
    function Provider({ children }) {
      const [value, setValue] = useState(() => JSON.parse(text));
      set = setValue;
      return createElement(Context, { value }, children);
    }
    return {
      Provider,
      useValue: (path) => at(useContext(Context), path),
      take: (next) => set(JSON.parse(next)),
    };
  },
  /** Parsing, and one render of a component that is known beforehand. */
  floor(_, changed) {
    let set;
    function useValue(path) {
      const [value, setValue] = useState(0);
      if (path === changed) set = setValue;
      return value;
    }
    return { useValue, take: (next) => set(at(JSON.parse(next), changed)) };
  },
};

const vue = {
  signalconf(text) {
    const [engine, take] = pipeline(text);
    const { useConfig } = createConfigComposables(engine);
    return { useValue: (_, dotted) => useConfig(dotted), take };
  },
  shallowRef(text) {
    const config = shallowRef(JSON.parse(text));
    return {
      useValue: (path) => computed(() => at(config.value, path)),
      take: (next) => (config.value = JSON.parse(next)),
    };
  },
  Pinia(text) {
    const store = defineStore("config", { state: () => JSON.parse(text) })(createPinia());
    return {
      useValue: (path) => computed(() => at(store, path)),
      take: (next) => store.$patch(JSON.parse(next)),
    };
  },
};

let renders = 0;
const chunks = (list) =>
  Array.from({ length: list.length / 100 }, (_, index) => list.slice(index * 100, index * 100 + 100));

const frameworks = {
  React: {
    contenders: react,
    mount({ useValue, Provider = "div" }, paths, container) {
      const Cell = memo(({ path }) => (renders++, createElement("i", null, useValue(path, path.dotted))));
      const rows = chunks(paths).map((row) =>
        createElement("p", null, ...row.map((path) => createElement(Cell, { path }))),
      );
      flushSync(() => createRoot(container).render(createElement(Provider, null, ...rows)));
    },
    flush: flushSync,
  },
  Vue: {
    contenders: vue,
    mount({ useValue }, paths, container) {
      function setup({ path }) {
        const value = useValue(path, path.dotted);
        return () => (renders++, h("i", value.value));
      }
      const Cell = { props: ["path"], setup };
      createApp(() =>
        chunks(paths).map((row) =>
          h(
            "p",
            row.map((path) => h(Cell, { path })),
          ),
        ),
      ).mount(container);
    },
    flush: (work) => (work(), nextTick()),
  },
};

window.measure = async ({ framework, name, count, width }) => {
  const { contenders, mount, flush } = frameworks[framework];
  const { paths, values } = configOf(count, width);
  // An app has its paths as literals, so spelling them is not timed.
  for (const path of paths) path.dotted = path.join(".");
  const changed = paths[count / 2];
  const contender = contenders[name](JSON.stringify(values), changed);
  // Detached, so that layout and paint, which are the same for all, do not disturb the clock.
  const container = document.createElement("div");
  // What setting up left behind is not a cost of mounting.
  gc();
  const mounting = await timed(() => mount(contender, paths, container));
  const cell = container.querySelectorAll("i")[count / 2];
  const times = [];
  for (let round = 1; round <= (count > 10_000 ? 10 : 60); round++) {
    (width ? values[changed[0]] : values)[changed.at(-1)] = round;
    const text = JSON.stringify(values);
    await new Promise((resume) => setTimeout(resume));
    renders = 0;
    times.push(await timed(() => flush(() => contender.take(text))));
    if (cell.textContent !== `${round}`) throw new Error(`${name} did not show the change`);
  }
  return { mounting, update: median(times.slice(times.length / 2)), renders };
};

const cycled = react.signalconf("{}");
let cycles = 0;

/** Mounts and unmounts a component `count` times, each time for a path of its own. */
window.cycle = (count) => {
  const Cell = ({ path }) => cycled.useValue(null, path) ?? null;
  const root = createRoot(document.createElement("div"));
  for (const end = cycles + count; cycles < end; cycles++) {
    flushSync(() => root.render(createElement(Cell, { path: `key${cycles}` })));
    flushSync(() => root.render(null));
  }
  root.unmount();
};
