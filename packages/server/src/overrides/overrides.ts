import {
  ConfigError,
  isError,
  mergeLayers,
  type Refused,
  runtimeLayer,
  type Store,
  type Tree,
} from "@signalconf/core";
import { createQueue } from "../storage/queue.ts";
import type { Storage, Version } from "../storage/versions.ts";
import type { Log } from "../telemetry/log.ts";
import { applyConfig } from "./applied-config.ts";
import { checkWrite } from "./check-write.ts";
import { Refusal } from "./refusal.ts";
import type { ServedConfig } from "./served-config.ts";
import { withoutPrivate } from "./stored-source.ts";
import { valuesBelow } from "./values-below.ts";

const NONE: Version = { version: 0, time: "", message: "", values: {} };

export interface Write {
  /** The new overrides. Called again with the newer ones if another writer was first. */
  change: (current: Tree) => Tree;
  message: string;
  author: string;
  via: NonNullable<Version["via"]>;
  /** Whether the write may build on this version. */
  accepts?: (version: number) => boolean;
  /** Admit keys that no other source has. */
  force?: boolean;
  /** Give what would be stored, and store nothing. */
  checkOnly?: boolean;
}

/** The pipeline with the stored overrides on top. */
export interface Overrides {
  config: () => ServedConfig;
  store: () => Store;
  /** What browsers get: all that lies above the build's values. */
  document: () => Tree;
  /** Why the newest document or environment is not in effect, if it is not. */
  error: () => ConfigError | null;
  /** The version that is applied. */
  version: () => number;
  /** The stored overrides that this build leaves out, with the reasons. */
  refused: () => Refused[];
  /** Calls `listener` after each change of the store's layers. Returns the unsubscribe. */
  onChange: (listener: () => void) => () => void;
  /** Goes over to another build. If that is invalid it rejects, and the last one stays. */
  replace: (config: ServedConfig) => Promise<void>;
  /** Reads the newest version, and applies it. While the storage is unreachable, gives the last one read. */
  sync: () => Promise<Version>;
  write: (write: Write) => Promise<Version>;
}

/** Rejects if the config is invalid at the start. No stored override makes it so. */
export async function openOverrides(config: ServedConfig, storage: Storage, log: Log): Promise<Overrides> {
  const newest = async (): Promise<Version> => (await storage.read(Infinity, 1))[0] ?? NONE;
  const listeners = new Set<() => void>();
  const tell = (): void => listeners.forEach((listener) => listener());
  let version = await newest();
  const read = (): Tree => version.values;
  let applied = await applyConfig(config, read, tell, log);

  /** One at a time, so that a slow read never applies an older version over a newer. */
  const inTurn = createQueue();

  async function apply(next: Version): Promise<Version> {
    if (next.version === version.version && next.time === version.time) return version;
    version = next;
    await applied.update();
    return next;
  }

  async function replace(next: ServedConfig): Promise<void> {
    const last = applied;
    applied = await applyConfig(next, read, tell, log);
    last.store.stop();
    tell();
  }

  async function write({ change, message, author, via, accepts, force, checkOnly }: Write): Promise<Version> {
    // Each lost race means that another write has gone through, so the writers as a whole always advance.
    for (;;) {
      const current = await apply(await newest());
      if (accepts && !accepts(current.version))
        throw new Refusal(
          412,
          `The overrides have changed, and are now at version ${current.version}. Read them again.`,
          { etag: `"${current.version}"` },
        );
      const { check, resolved } = applied.store;
      const situation = { config: applied.config, check, resolved: resolved.peek()!, stored: current.values };
      const values = await checkWrite(change(current.values), situation, force);
      if (checkOnly) return { ...current, values };
      const below = valuesBelow(current.values, values, mergeLayers(situation.resolved.layers.slice(0, -1)));
      const time = new Date().toISOString();
      const next = { version: current.version + 1, time, message, author, via, values, below };
      if (await storage.append(next)) return apply(next);
    }
  }

  return {
    config: () => applied.config,
    store: () => applied.store,
    document() {
      const { layers, merged } = applied.store.resolved.peek()!;
      // Whichever source it came from, and however it was written there.
      return withoutPrivate(runtimeLayer(layers, merged), applied.config);
    },
    error: () => applied.error(),
    version: () => version.version,
    refused: () => applied.refused(),
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    replace: (next) => inTurn(() => replace(next)),
    sync: () =>
      inTurn(async () => apply(await newest())).catch((error: unknown) => {
        if (isError(error) && error.code === "unreachable") return version;
        throw error;
      }),
    write: (wanted) => inTurn(() => write(wanted)),
  };
}
