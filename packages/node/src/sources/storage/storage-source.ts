import {
  type Answer,
  type Source,
  isError,
  MAX_BYTES,
  type NamedSource,
  copyAnswer,
  printWarning,
  publicSource,
  sourceError,
  warnOfUnknown,
  withRefresh,
} from "@signalconf/core";
import { decodeFile } from "../../files/encoding.ts";
import { readDocument } from "../../formats/json-text.ts";
import { checkTimes } from "../check-times.ts";
import { type ConfigStorage, readItem } from "./storage-item.ts";

export type { ConfigStorage };

/** Options of `storageSource`. */
export interface StorageSourceOptions {
  /** Milliseconds between loads, for a driver that cannot report the writes of others, such as Redis. */
  interval?: number;
  /** `false` starts no watcher. That of the fs driver keeps the process alive until `store.dispose()`. */
  watch?: boolean;
  /** Fail the first load when the key is missing or the storage unreachable. */
  required?: boolean;
  /** Milliseconds for a read. Default 5,000. */
  timeout?: number;
}

/** The fs driver writes in place, and its watcher drops an event that comes within 50 ms of another. */
const SETTLE_TIME = 100;

const normalize = (key: string): string =>
  `:${key
    .split(/[:/\\]/)
    .filter(Boolean)
    .join(":")}`;

function toAnswer(stored: unknown, name: string): Answer {
  // The fs driver returns its errors.
  if (stored instanceof Error) throw stored;
  if (stored == null) return sourceError("absent", name, "there is no such key: store a JSON object there");
  const raw = stored instanceof ArrayBuffer ? new Uint8Array(stored) : stored;
  if (typeof raw !== "string" && !(raw instanceof Uint8Array)) return copyAnswer(raw, name);
  if (raw.length > MAX_BYTES) return sourceError("too-large", name, "expected at most 5 MB");
  const text = typeof raw === "string" ? raw.replace(/^\uFEFF/, "") : decodeFile(raw, name);
  if (!text.trim()) return sourceError("absent", name, "the value is empty: store a JSON object there");
  const answer = readDocument(text, name);
  return isError(answer) && answer.code === "absent"
    ? sourceError("malformed", name, "expected a JSON object")
    : answer;
}

/** The JSON object under `key` of an unstorage instance, such as Nitro's `useStorage()`. */
export function storageSource(
  storage: ConfigStorage,
  key: string,
  options: StorageSourceOptions = {},
): NamedSource<Record<string, unknown>> {
  warnOfUnknown("storageSource()", options, { interval: true, watch: true, required: true, timeout: true });
  const { interval, watch = true, required, timeout = 5000 } = options;
  if (typeof (storage as Partial<ConfigStorage> | undefined)?.getItemRaw !== "function")
    throw sourceError("usage", "storageSource()", "expected an unstorage instance, from createStorage()");
  if (typeof key !== "string" || normalize(key) === ":" || key.includes("?"))
    throw sourceError("usage", "storageSource()", 'expected a key that is not empty and has no "?"');
  checkTimes("storageSource()", { interval, timeout });
  const name = `storage key ${key}`;

  async function load(mayRetry = true): Promise<Answer> {
    let timer: NodeJS.Timeout | undefined;
    try {
      const late = new Promise((_, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer in ${timeout} ms`)), timeout);
      });
      const stored = await Promise.race([readItem(storage, key, name), late]);
      const answer = toAnswer(stored, name);
      if (!mayRetry || stored == null || !isError(answer)) return answer;
    } catch (cause) {
      if (isError(cause)) return cause;
      return sourceError("unreachable", name, `cannot read the storage: ${String(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLE_TIME));
    return load(false);
  }

  const follow: Source["watch"] = (update) => {
    let timer: NodeJS.Timeout | undefined;
    let stopped = false;
    const reload = (): void => {
      if (stopped || timer) return;
      timer = setTimeout(() => ((timer = undefined), void update()), SETTLE_TIME);
      (timer as { unref?: () => void }).unref?.();
    };
    const warn = (cause: unknown): void =>
      printWarning(`Cannot watch ${name}: ${String(cause)}. Set an interval instead.`);
    // A prefixed storage, which useStorage("name") is, reports keys with the prefix that it hides from us.
    const started = storage.watch?.((_, changed) => normalize(changed).endsWith(normalize(key)) && reload());
    // A write may have come between the first load and the watcher's start.
    started?.then(reload, warn);
    return () => {
      stopped = true;
      clearTimeout(timer);
      started?.then((stop) => stop()).catch(() => {});
    };
  };

  return publicSource(() =>
    withRefresh({ name, optional: !required, load, watch: watch ? follow : undefined }, { interval }),
  );
}
