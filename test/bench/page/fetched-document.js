// A document that is fetched: by the plugin's store for signalconf, and by `fetch` and `json()` for each peer.
import { peers } from "./peers.js";

const BINDINGS = { React: () => import("~config/react"), Vue: () => import("~config/vue") };
const headers = { "content-type": "application/json", "cache-control": "no-cache" };

let bytes;

// Every contender calls this stand-in, and gets a new Response over bytes that were encoded before the clock
// started. So the network's noise is left out, and reading, decoding and parsing the body are timed for all.
window.fetch = async () => new Response(bytes, { headers });

export function publish(values) {
  bytes = new TextEncoder().encode(JSON.stringify(values));
}

async function fetchValues() {
  const response = await fetch("/config.json");
  return response.json();
}

export async function createContender(framework, name, changed) {
  if (name !== "signalconf") {
    const peer = peers[name](await fetchValues(), changed);
    return { ...peer, update: async () => peer.set(await fetchValues()) };
  }
  // Imported late, so that the store starts with the stand-in in place, and never in a peer's tab.
  const { default: store } = await import("~config/store");
  const { useConfig } = await BINDINGS[framework]();
  await store.ready;
  return { useValue: (path) => useConfig(path.dotted), update: () => store.refresh() };
}
