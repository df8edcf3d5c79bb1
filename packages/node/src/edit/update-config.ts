import fs from "node:fs";
import { extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ConfigError, isError, isObject, copyAnswer, sourceError, type Tree } from "@signalconf/core";
import { encodingOf } from "../files/encoding.ts";
import { replaceFiles } from "../files/replace-files.ts";
import { readText } from "../files/text-file.ts";
import { MODULE_EXTENSIONS } from "../formats/config-file.ts";
import { parseJsonFile } from "../formats/json.ts";
import { parseYamlFile } from "../formats/yaml.ts";
import { editJson } from "./json.ts";
import { editModule } from "./module.ts";
import { editYaml } from "./yaml.ts";

/** A file's text with its line ends, and the way back to bytes of the same encoding. */
function decode(bytes: Buffer): [text: string, encode: (text: string) => Buffer] {
  const isBigEndian = encodingOf(bytes) === "utf-16be";
  const encoding = encodingOf(bytes) === "utf-8" ? "utf8" : "utf16le";
  const order = (buffer: Buffer): Buffer => (isBigEndian ? Buffer.from(buffer).swap16() : buffer);
  const whole = order(bytes).toString(encoding);
  const mark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
  const encode = (text: string): Buffer => order(Buffer.from(mark + text, encoding));
  const text = whole.slice(mark.length);
  if (!encode(text).equals(bytes)) throw new Error("the file is neither UTF-8 nor UTF-16");
  return [text, encode];
}

function withValue(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const below = Object.hasOwn(Object(tree) as object, key) ? (tree as Tree)[key] : undefined;
  const copy = Array.isArray(tree) ? [...(tree as unknown[])] : { ...(tree as Tree) };
  return Object.assign(copy, { [key]: withValue(below, rest, value) });
}

function edit(text: string, file: string, path: string[], value: unknown): string {
  const extension = extname(file).toLowerCase();
  if (MODULE_EXTENSIONS.includes(extension)) return editModule(text, path, value);
  const isYaml = /^\.ya?ml$/.test(extension);
  if (!isYaml && !/^\.jsonc?$/.test(extension))
    throw new Error("only JSON, JSONC, YAML, JavaScript and TypeScript can be updated");
  const parse = isYaml ? parseYamlFile : parseJsonFile;
  const { values = {} } = parse(text, file);
  if (!isObject(values)) throw sourceError("malformed", file, "expected an object");
  const [edited, keys] = (isYaml ? editYaml : editJson)(text, path, value);
  try {
    if (isDeepStrictEqual(parse(edited, file).values, withValue(values, keys, value))) return edited;
  } catch {
    // Its position would be one in a text that the user never sees.
  }
  throw new Error("the change would affect more than this key, as it does under a YAML anchor");
}

/** Sets one key in a JSON, JSONC, YAML or TS file and keeps the rest as it is. Throws, with no change, where it cannot. */
export function updateConfig(
  file: string,
  path: string | readonly (string | number)[],
  value: unknown,
): void {
  const keys = typeof path === "string" ? path.split(".") : Array.isArray(path) ? path.map(String) : [];
  const refusal = (message: string, cause?: unknown): ConfigError =>
    new ConfigError("usage", [{ path: keys.join("."), message, source: file }], { cause });
  if (!keys.length || keys.some((key) => key === "" || key === "__proto__"))
    throw refusal('expected a key such as "api.url"');
  if (value === undefined) throw refusal("expected a value, got undefined");
  const checked = copyAnswer({ [keys.join(".")]: value }, "updateConfig()");
  if (isError(checked)) throw checked;
  if (readText(file, file) === undefined)
    throw sourceError("absent", file, "there is no such file: create it or correct the path");
  try {
    const real = fs.realpathSync(file);
    const [text, encode] = decode(fs.readFileSync(real));
    const edited = edit(text, file, keys, JSON.parse(JSON.stringify(checked[keys.join(".")])));
    if (edited === text) return;
    fs.accessSync(real, fs.constants.W_OK);
    replaceFiles(new Map([[real, encode(edited)]]));
  } catch (cause) {
    throw isError(cause)
      ? cause
      : refusal(`not updated, since ${(cause as Error).message}: edit it by hand`, cause);
  }
}
