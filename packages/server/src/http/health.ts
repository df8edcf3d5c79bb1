import { isError } from "@signalconf/core";
import type { Storage } from "../storage/versions.ts";

export type Health = { ok: true } | { ok: false; fault: keyof typeof MESSAGES; message: string };

/** The route is public, and the storage's own message names its address. */
const MESSAGES = {
  unreachable: "The storage is unreachable.",
  "read-only": "The storage refuses writes: it is read-only or full.",
  damaged: "The storage holds a version that cannot be read.",
};

/** Asks the storage whether a write would succeed. Requests that overlap share one probe. */
export function healthCheck(storage: Storage): () => Promise<Health> {
  let probing: Promise<Health> | undefined;

  async function probe(): Promise<Health> {
    try {
      await storage.probe();
      return { ok: true };
    } catch (error) {
      const byState = storage.state() === "read-only" ? "read-only" : "unreachable";
      const fault = isError(error) && error.code === "malformed" ? "damaged" : byState;
      return { ok: false, fault, message: MESSAGES[fault] };
    }
  }

  return () => (probing ??= probe().finally(() => (probing = undefined)));
}
