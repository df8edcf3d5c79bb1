import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createConfigStore } from "signalconf";
import { createConfigHooks } from "signalconf/react";

const { useConfig } = createConfigHooks(createConfigStore({ sources: [{}] }));
const Cell = ({ path }) => useConfig(path) ?? path;
let cycles = 0;

/** Mounts and unmounts a component `count` times, each time for a path of its own. */
export function cycle(count) {
  const container = document.createElement("div");
  const root = createRoot(container);
  for (const end = cycles + count; cycles < end; cycles++) {
    const path = `key${cycles}`;
    flushSync(() => root.render(createElement(Cell, { path })));
    if (container.textContent !== path) throw new Error("The component did not mount");
    flushSync(() => root.render(null));
  }
  root.unmount();
}
