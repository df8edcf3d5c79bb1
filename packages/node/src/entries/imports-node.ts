// The sources behind `signalconf/<sources>/<format>` in Node.
import { resolve } from "node:path";
import { fileSource } from "../formats/config-file.ts";
import { publicFolderSource } from "../sources/public-folder.ts";
import { type ImportSources, sources as browserSources } from "./imports-browser.ts";

export { importStore, refOf } from "./imports-browser.ts";

export const sources: ImportSources = {
  ...browserSources,
  file: () => [fileSource(resolve("config.json"), "config.json")],
  fetch: () => [publicFolderSource("config.json", ["public"])],
};
