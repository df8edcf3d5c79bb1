import { type Answer, isError, type Source, sourceError } from "@signalconf/core";
import { warnOfNearNames } from "../files/near-names.ts";
import { readText } from "../files/text-file.ts";
import { readDocument } from "../formats/json-text.ts";
import { literalLocator } from "../formats/key-offsets.ts";
import { withoutEmitted } from "./emit-record.ts";

/** A deployed document. `isOwn` is for the one in the build's folder, and its keys may begin with `prefixes`. */
export function documentFile(path: string, name: string, isOwn: boolean, prefixes: string[]): Source {
  let text = "";
  let locate = literalLocator(name, text);
  return {
    name,
    load(): Answer {
      try {
        const found = readText(path, name);
        if (found === undefined) warnOfNearNames([path], ".");
        if (found === undefined && !isOwn)
          return sourceError("absent", name, "there is no such file: mount it or correct --from");
        // A running service keeps the last good values of a document that goes missing.
        if (text.trim() && !found?.trim())
          return sourceError(
            "absent",
            name,
            "the file is gone or empty: restore it, or write {} to clear it",
          );
        text = found ?? "";
        locate = literalLocator(name, text);
        if (/^\s*</.test(text))
          return sourceError("malformed", name, "expected a JSON object, got a page of HTML");
        const answer = text.trim() ? readDocument(text, name, path) : {};
        return isError(answer) || !isOwn ? answer : withoutEmitted(answer, path);
      } catch (error) {
        if (isError(error)) return error;
        throw error;
      }
    },
    locate: ([first, ...rest]) =>
      ["", ...prefixes].map((prefix) => locate([`${prefix}${first}`, ...rest])).find(Boolean),
  };
}
