// A document that arrives as text: a function source parses it for signalconf, and each peer is handed it parsed.
import { createConfigStore } from "signalconf";
import { createConfigHooks } from "signalconf/react";
import { createConfigComposables } from "signalconf/vue";
import { peers } from "./peers.js";

const BINDINGS = { React: createConfigHooks, Vue: createConfigComposables };

let text;

export function publish(values) {
  text = JSON.stringify(values);
}

export function createContender(framework, name, changed) {
  if (name !== "signalconf") {
    const peer = peers[name](JSON.parse(text), changed);
    return { ...peer, update: () => peer.set(JSON.parse(text)) };
  }
  const defaults = JSON.parse(text);
  const store = createConfigStore({ sources: [defaults, () => JSON.parse(text)] });
  const { useConfig } = BINDINGS[framework](store);
  return { useValue: (path) => useConfig(path.dotted), update: () => store.refresh() };
}
