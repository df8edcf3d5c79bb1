import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { type Source, fileOfUrl, isError, isFullUrl, parseDocument } from "@signalconf/core";
import { warnOfNearNames } from "../files/near-names.ts";
import { displayName, fileSource, isFile } from "../formats/config-file.ts";
import { parseDocumentFile } from "../formats/json.ts";
import type { FetchOption } from "../options/options.ts";
import { urlDocumentSource } from "../sources/url-document.ts";

/** The document that browsers fetch: from its URL if that is a full one, else from `folder`. */
export function deployedSource(
  option: FetchOption,
  root: string,
  folder: string,
  alreadyRead: () => string[],
): Source & { path?: string } {
  const { url = "config.json", ...request } = typeof option === "string" ? { url: option } : option;
  if (isFullUrl(url) || url.startsWith("//")) {
    const full = isFullUrl(url) ? url : `https:${url}`;
    return urlDocumentSource(full, request);
  }
  const path = resolve(folder, fileOfUrl(url));
  const file = fileSource(path, displayName(root, path), (text, name) => {
    const answer = parseDocument(text, name);
    if (isError(answer) && answer.code === "absent") throw answer;
    return parseDocumentFile(text, name);
  });
  const isRead = (): boolean =>
    isFile(path) &&
    alreadyRead().some((other) => isFile(other) && realpathSync(other) === realpathSync(path));
  let found = false;
  return {
    ...file,
    path,
    load() {
      if (isRead()) return {};
      const answer = file.load();
      if (!isFile(path)) warnOfNearNames([path], root);
      found ||= !isError(answer);
      // Many servers have none. One that goes missing later keeps its last good values, as in a browser.
      return isError(answer) && answer.code === "absent" && !found && !request.required ? {} : answer;
    },
  };
}
