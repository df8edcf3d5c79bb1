// What `signalconf` is in Node: core, with a `fetchSource` that can read the public folder.
import {
  createFetchSource,
  type fetchSource as coreFetchSource,
  isFullUrl,
  type Source,
} from "@signalconf/core";
import { publicFolderSource } from "../sources/public-folder.ts";
import { urlDocumentSource } from "../sources/url-document.ts";

export { ConfigError, createConfigStore, envSource, explain, liveSource } from "@signalconf/core";

export const fetchSource: typeof coreFetchSource = (url, options = {}) => {
  const { headers, credentials, timeout, required } = options;
  // A test runner may give Node a page, and the source then stays that of a browser.
  const forServer = (source: Source): Source =>
    isFullUrl(source.name) && !("location" in globalThis)
      ? { ...source, ...urlDocumentSource(source.name, { headers, credentials, timeout, required }) }
      : source;
  return createFetchSource(
    `${url}`,
    options,
    (path, rest) => publicFolderSource(path, ["public"], rest),
    forServer,
  );
};
