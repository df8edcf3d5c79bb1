import { isEqual, isObject, sourceError, warnOnce } from "@signalconf/core";

/** What `storageSource` needs of an unstorage instance. */
export interface ConfigStorage {
  getItemRaw(key: string): Promise<unknown>;
  getItem?(key: string): Promise<unknown>;
  getMounts?(): { driver: { name?: string } }[];
  watch?(listener: (event: string, key: string) => void): Promise<() => unknown>;
}

/** The path of a number too large to have come through `JSON.parse` with all its digits. */
function roundedPath(value: unknown): string[] | undefined {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER ? [] : undefined;
  if (typeof value !== "object" || !value) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    const path = roundedPath(inner);
    if (path) return [key, ...path];
  }
}

async function readParsed(storage: ConfigStorage, key: string, name: string): Promise<unknown> {
  const parsed = await storage.getItem?.(key);
  const path = isObject(parsed) ? roundedPath(parsed) : undefined;
  if (!path) return parsed;
  throw sourceError(
    "malformed",
    name,
    `this driver rounds a number as long as that of ${path.join(".")}: put it in quotes, or store the JSON with setItemRaw`,
  );
}

function differs(raw: unknown, parsed: unknown): boolean {
  if (!isObject(parsed) || (typeof raw !== "string" && !(raw instanceof Uint8Array))) return false;
  try {
    return !isEqual(JSON.parse(typeof raw === "string" ? raw : new TextDecoder().decode(raw)), parsed);
  } catch {
    // The load reports broken JSON.
    return false;
  }
}

/**
 * What is stored under `key`, unparsed where the driver allows: the parser of `getItem` rounds long numbers.
 * db0 keeps what `setItem` and `setItemRaw` write in two columns, and each getter sees only its own.
 */
export async function readItem(storage: ConfigStorage, key: string, name: string): Promise<unknown> {
  let raw: unknown;
  try {
    raw = await storage.getItemRaw(key);
  } catch (cause) {
    // The http driver trips over its own null when the server answers 404.
    if (!(cause instanceof TypeError && storage.getItem)) throw cause;
  }
  if (raw == null) return readParsed(storage, key, name);
  // A prefixed storage does not tell which of the mounts has the key.
  const mayHaveTwo = storage.getMounts?.().some(({ driver }) => driver.name === "db0");
  if (mayHaveTwo && differs(raw, await storage.getItem?.(key)))
    warnOnce(
      `The ${name} has one value from setItemRaw, which counts, and another from setItem. Remove the key and store it again.`,
    );
  return raw;
}
