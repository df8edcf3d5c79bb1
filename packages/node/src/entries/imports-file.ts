// The `file` source of `signalconf/<sources>/<format>` in a browser, where no plugin has replaced this module.
import { sourceError } from "@signalconf/core";

export default function file(): never {
  throw sourceError(
    "usage",
    "signalconf/file/…",
    "a browser cannot read config.json: add the plugin, such as signalconf/vite, which builds the file in, or serve the file and import signalconf/fetch/…",
  );
}
