// What `signalconf` is in Node: core, with a `fetchSource` that can read the public folder.
import { createFetchSource, type fetchSource as coreFetchSource } from "@signalconf/core";
import { publicFolderSource } from "../sources/public-folder.ts";

export { ConfigError, createConfigStore, envSource, explain, liveSource } from "@signalconf/core";

export const fetchSource: typeof coreFetchSource = (url, options = {}) =>
  createFetchSource(`${url}`, options, (path, rest) => publicFolderSource(path, ["public"], rest));
