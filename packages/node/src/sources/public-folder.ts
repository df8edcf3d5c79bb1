import {
  type DocumentOptions,
  type Source,
  fileOfUrl,
  isError,
  MAX_BYTES,
  sourceError,
} from "@signalconf/core";
import { decodeFile } from "../files/encoding.ts";
import { hasFiles, stampOf } from "../files/file-stamp.ts";
import { warnOfNearNames } from "../files/near-names.ts";
import { readDocument } from "../formats/json-text.ts";
import { literalLocator } from "../formats/key-offsets.ts";

/**
 * The document that a server reads from disk where a browser would fetch it. Node's modules are asked for when
 * needed, so that a server bundle builds for any runtime. `built` is its text at the build, for a host that keeps the
 * public folder away from the server.
 */
export function publicFolderSource(
  url: string,
  folders: readonly (string | URL)[],
  { required }: DocumentOptions = {},
  isServed = false,
  built?: string,
): Source {
  const name = `public/${fileOfUrl(url)}`;
  // A server that answers for the document needs no file. One that goes missing later keeps its last good values.
  let mayLack = isServed && !required;
  let locate: Source["locate"];
  return {
    name,
    optional: !required,
    locate: (path) => locate?.(path),
    load() {
      if (built !== undefined && lacksFolder(folders)) {
        locate = literalLocator(name, built);
        return readDocument(built, name);
      }
      // From here on a folder that goes missing keeps its last good values.
      built = undefined;
      if (!hasFiles())
        return mayLack
          ? {}
          : sourceError("absent", name, "this runtime has no files: give `fetch` a full URL");
      const fs = process.getBuiltinModule("node:fs");
      const paths = documentPaths(url, folders);
      const path = paths.find(fs.existsSync);
      if (!path) warnOfNearNames(paths, ".");
      if (!path && mayLack) return {};
      mayLack = false;
      if (!path)
        return sourceError(
          "absent",
          name,
          `no file at ${paths.join(" or ")}: deploy it, or set SIGNALCONF_PUBLIC_DIR`,
        );
      try {
        if (fs.statSync(path).size > MAX_BYTES)
          return sourceError("too-large", path, "expected at most 5 MB");
        const text = decodeFile(fs.readFileSync(path), path);
        locate = literalLocator(name, text);
        return readDocument(text, path);
      } catch (cause) {
        if (isError(cause)) return cause;
        return sourceError("unreachable", path, `cannot read the file: ${String(cause)}`, { cause });
      }
    },
  };
}

/** Where a document may lie: in `SIGNALCONF_PUBLIC_DIR` if that is set, else in one of `folders`. */
function documentPaths(url: string, folders: readonly (string | URL)[]): string[] {
  const nodePath = process.getBuiltinModule("node:path");
  const { fileURLToPath } = process.getBuiltinModule("node:url");
  const chosen = process.env.SIGNALCONF_PUBLIC_DIR;
  return (chosen ? [chosen] : folders).map((folder) =>
    nodePath.resolve(typeof folder === "string" ? folder : fileURLToPath(folder.href), fileOfUrl(url)),
  );
}

const lacksFolder = (folders: readonly (string | URL)[]): boolean =>
  !hasFiles() ||
  (!process.env.SIGNALCONF_PUBLIC_DIR &&
    !documentPaths("", folders).some(process.getBuiltinModule("node:fs").existsSync));

/** Differs whenever what `publicFolderSource` would read does. */
export const documentStamp = (url: string, folders: readonly (string | URL)[]): string =>
  hasFiles() ? documentPaths(url, folders).map(stampOf).join() : "";
