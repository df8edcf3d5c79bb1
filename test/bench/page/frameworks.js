// Mounts one component for each path, and counts their renders.
import { createElement, memo } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createApp, h } from "vue";

export const renders = { count: 0 };

const rowsOf = (paths) =>
  Array.from({ length: paths.length / 100 }, (_, index) => paths.slice(index * 100, index * 100 + 100));

export const mount = {
  React({ useValue, Provider = "div" }, paths, container) {
    const Cell = memo(({ path }) => {
      renders.count++;
      return createElement("i", null, useValue(path));
    });
    const rows = rowsOf(paths).map((row) =>
      createElement("p", null, ...row.map((path) => createElement(Cell, { path }))),
    );
    flushSync(() => createRoot(container).render(createElement(Provider, null, ...rows)));
  },
  Vue({ useValue }, paths, container) {
    function setup({ path }) {
      const value = useValue(path);
      return () => {
        renders.count++;
        return h("i", value.value);
      };
    }
    const Cell = { props: ["path"], setup };
    const cellsOf = (row) => row.map((path) => h(Cell, { path }));
    createApp(() => rowsOf(paths).map((row) => h("p", cellsOf(row)))).mount(container);
  },
};
