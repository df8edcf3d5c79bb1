import {
  ConfigError,
  type ConfigRule,
  isError,
  layersOf,
  type Refused,
  type Store,
  type Tree,
} from "@signalconf/core";
import { createQueue } from "../storage/queue.ts";
import { NONE, type Storage, type Version } from "../storage/versions.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { applyConfig } from "./applied-config.ts";
import type { Feed } from "./broadcast.ts";
import { documentOf, rulesOf } from "./document.ts";
import { Refusal } from "./refusal.ts";
import type { ServedConfig } from "./served-config.ts";
import { applyServer, type ServerState } from "./server-only/applied-server.ts";
import { planWrite, type Wish } from "./server-only/plan-write.ts";

export interface Write extends Wish {
  message: string;
  author: string;
  via: NonNullable<Version["via"]>;
  /** Whether the write may build on this version. */
  accepts?: (version: number) => boolean;
  /** Give what would be stored, and store nothing. */
  checkOnly?: boolean;
}

/** The pipeline with the stored overrides on top. */
export interface Overrides extends Feed {
  config: () => ServedConfig;
  store: () => Store;
  /** What browsers get: all that lies above the build's values, less the rules. */
  document: () => Tree;
  rules: () => ConfigRule[] | undefined;
  /** Why the newest document or environment is not in effect, if it is not. */
  error: () => ConfigError | null;
  /** The version that is applied. */
  version: () => number;
  /** The stored overrides that this build leaves out, with the reasons. */
  refused: () => Refused[];
  /** Calls `listener` after each change of the store's layers. Returns the unsubscribe. */
  onChange: (listener: () => void) => () => void;
  /** The backends' side. It is another object after each change. */
  server: () => ServerState;
  /** Calls `listener` once both sides have taken up a change. Returns the unsubscribe. */
  onSettled: (listener: () => void) => () => void;
  /** Goes over to another build. If that is invalid it rejects, and the last one stays. */
  replace: (config: ServedConfig) => Promise<void>;
  /** Reads the newest version, and applies it. While the storage is unreachable, gives the last one read. */
  sync: () => Promise<Version>;
  write: (write: Write) => Promise<Version>;
  stop: () => void;
}

function createListeners(): { add: (listener: () => void) => () => void; tell: () => void } {
  const listeners = new Set<() => void>();
  return {
    add(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    tell: () => listeners.forEach((listener) => listener()),
  };
}

/** Rejects if the config is invalid at the start. No stored override makes it so. */
export async function openOverrides(config: ServedConfig, storage: Storage, log: Log): Promise<Overrides> {
  const newest = async (): Promise<Version> => (await storage.read(Infinity, 1))[0] ?? NONE;
  const changed = createListeners();
  const settled = createListeners();
  let version = await newest();
  const read = (): Tree => version.values;
  /** One at a time, so that a slow read never applies an older version over a newer. */
  const inTurn = createQueue();
  let isSettled = false;

  let applied = await applyConfig(config, read, changed.tell, log);
  let server = await applyServer(config, settleSoon, log);
  changed.add(settleSoon);
  await inTurn(() => settle());

  /** Brings the backends' side up to the public one, so that a write of both reaches them as one change. */
  async function settle(next = server): Promise<void> {
    isSettled = true;
    const [resolved, served] = [applied.store.resolved.peek()!, applied.config];
    await next.update(
      version.serverValues ?? {},
      () => documentOf(resolved, served),
      rulesOf(resolved, served),
    );
    server = next;
    settled.tell();
  }

  function settleSoon(): void {
    isSettled = false;
    inTurn(() => (isSettled ? undefined : settle())).catch((error: Error) => warnerOf(log)(error.message));
  }

  async function apply(next: Version): Promise<Version> {
    if (next.version === version.version && next.time === version.time) return version;
    version = next;
    await applied.update();
    await settle();
    return next;
  }

  async function replace(next: ServedConfig): Promise<void> {
    const last = applied;
    applied = await applyConfig(next, read, changed.tell, log);
    last.store.stop();
    changed.tell();
    server.stop();
    await settle(await applyServer(next, settleSoon, log));
  }

  async function write({ message, author, via, accepts, checkOnly, ...wish }: Write): Promise<Version> {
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
      const content = await planWrite(wish, current, situation, server.current());
      if (checkOnly) return { version: current.version, time: current.time, message, ...content };
      const time = new Date().toISOString();
      const next = { version: current.version + 1, time, message, author, via, ...content };
      if (await storage.append(next)) return apply(next);
    }
  }

  return {
    config: () => applied.config,
    store: () => applied.store,
    document: () => documentOf(applied.store.resolved.peek()!, applied.config),
    rules: () => rulesOf(applied.store.resolved.peek()!, applied.config),
    revision: () => layersOf(applied.store),
    error: () => applied.error(),
    version: () => version.version,
    refused: () => [...applied.refused(), ...server.current().refused],
    onChange: changed.add,
    server: () => server.current(),
    onSettled: settled.add,
    replace: (next) => inTurn(() => replace(next)),
    sync: () =>
      inTurn(async () => apply(await newest())).catch((error: unknown) => {
        if (isError(error) && error.code === "unreachable") return version;
        throw error;
      }),
    write: (wanted) => inTurn(() => write(wanted)),
    stop() {
      applied.store.stop();
      server.stop();
    },
  };
}
