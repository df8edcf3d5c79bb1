import { MAX_BYTES } from "@signalconf/core";
import { decodeFile } from "./encoding.ts";
import { hasFiles } from "./file-stamp.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The text of the file that a `NAME_FILE` variable names, with its line ends as they are. */
export function readMountedFile(path: string, root = "."): string {
  // What is not plainly a path may be the secret itself, put in the wrong variable.
  const name = /^(\.{0,2}[/\\]|[A-Z]:\\)[^\n]*$/i.test(path) ? path : "the file that it names";
  const refuse = (why: string): never => {
    throw new Error(`cannot read ${name}, as ${why}: mount it or correct the path`);
  };
  if (!hasFiles()) refuse("this runtime has no files");
  const fs = process.getBuiltinModule("node:fs");
  const full = process.getBuiltinModule("node:path").resolve(root, path);
  let bytes: Buffer | undefined;
  try {
    if (fs.statSync(full).size <= MAX_BYTES) bytes = fs.readFileSync(full);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    refuse(CAUSES[code!] ?? `the system answered ${code}`);
  }
  if (!bytes) return refuse("it is larger than 5 MB");
  try {
    return decodeFile(bytes, name);
  } catch {
    return refuse("it is not UTF-8 or UTF-16 text");
  }
}
