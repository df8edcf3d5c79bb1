import {
  type ConfigIssue,
  onChange,
  ConfigError,
  createStore,
  isError,
  layersOf,
  MAX_BYTES,
  mergeLayers,
  replaying,
  resolveOnce,
  runtimeLayer,
  schemaCheck,
  type Source,
  sourceError,
  type Store,
  type Tree,
  unknownKeyIssue,
  unknownPaths,
  valueAt,
} from "@signalconf/core";
import { createQueue } from "../storage/queue.ts";
import type { Storage, Version } from "../storage/versions.ts";
import type { ServedConfig } from "./served-config.ts";
import { Refusal } from "./refusal.ts";

const NAME = "overrides";
const NONE: Version = { version: 0, time: "", message: "", values: {} };

export interface Write {
  /** The new overrides. Called again with the newer ones if another writer was first. */
  change: (current: Tree) => Tree;
  message: string;
  /** Whether the write may build on this version. */
  accepts?: (version: number) => boolean;
  /** Admit keys that no other source has. */
  force?: boolean;
  /** Give what would be stored, and store nothing. */
  checkOnly?: boolean;
}

/** The pipeline with the stored overrides on top. */
export interface Overrides {
  store: () => Store;
  /** The version that is applied. */
  version: () => number;
  /** The stored overrides that this build leaves out, with the reasons. */
  refused: () => ConfigIssue[];
  /** Calls `listener` after each change of the store's layers. Returns the unsubscribe. */
  onChange: (listener: () => void) => () => void;
  /** Goes over to another build. If that is invalid it rejects, and the last one stays. */
  replace: (config: ServedConfig) => Promise<void>;
  /** Reads the newest version, and applies it. While the storage is unreachable, gives the last one read. */
  sync: () => Promise<Version>;
  write: (write: Write) => Promise<Version>;
}

/** Rejects if the config is invalid at the start. */
export async function openOverrides(config: ServedConfig, storage: Storage): Promise<Overrides> {
  const newest = async (): Promise<Version> => (await storage.read(Infinity, 1))[0] ?? NONE;
  let applied = await newest();
  let push: (values: Tree) => unknown;
  const listeners = new Set<() => void>();
  const tell = (): void => listeners.forEach((listener) => listener());
  const rules = {
    name: NAME,
    untyped: true,
    keepText: config.sources[0]?.keepText,
    keepDots: config.sources[0]?.keepDots,
  };
  const stored: Source = {
    ...rules,
    load: () => applied.values,
    watch: (update) => void (push = update),
  };
  async function open({ sources, checks }: ServedConfig): Promise<Store> {
    const opened = createStore([...sources, stored], { check: schemaCheck(checks) });
    await opened.ready().catch((error: unknown) => {
      opened.stop();
      throw error;
    });
    onChange(opened.resolved, tell);
    return opened;
  }
  let store = await open(config);

  /** One at a time, so that a slow read never applies an older version over a newer. */
  const inTurn = createQueue();

  async function apply(next: Version): Promise<Version> {
    if (next.version === applied.version && next.time === applied.time) return next;
    applied = next;
    await push(next.values);
    return next;
  }

  /** `values` as they are to be stored, nested and converted, if the merged result passes. */
  async function check(values: Tree, current: Tree, force?: boolean): Promise<Tree> {
    const lower = layersOf(store).slice(0, -1);
    const sources = [...lower.map((layer) => replaying(layer)), { ...rules, load: () => values }];
    const { attempted, error } = await resolveOnce(sources, store.check);
    if (error) throw error;
    const { layers } = attempted;
    if (Buffer.byteLength(JSON.stringify(runtimeLayer(layers))) > MAX_BYTES)
      throw sourceError("too-large", NAME, "expected the document to stay within 5 MB");

    const own = runtimeLayer(layers.map((layer) => ({ ...layer, built: layer !== layers.at(-1) })));
    const merged = mergeLayers(lower);
    const known = store.check?.schemaTypes?.complete(merged) ?? merged;
    // A key that was forced in earlier is no longer new.
    const isNew = (path: string[]): boolean => valueAt(current, path) === undefined;
    const unknown = force ? [] : unknownPaths(own, known).filter(isNew);
    if (unknown[0])
      throw new ConfigError(
        "invalid",
        unknown.map((path) => unknownKeyIssue(path, known, NAME, "force the write to add it")),
      );
    return own;
  }

  async function write({ change, message, accepts, force, checkOnly }: Write): Promise<Version> {
    // Each lost race means that another write has gone through, so the writers as a whole always advance.
    for (;;) {
      const current = await apply(await newest());
      if (accepts && !accepts(current.version))
        throw new Refusal(
          412,
          `The overrides have changed, and are now at version ${current.version}. Read them again.`,
          { etag: `"${current.version}"` },
        );
      const values = await check(change(current.values), current.values, force);
      if (checkOnly) return { ...current, values };
      const next = { version: current.version + 1, time: new Date().toISOString(), message, values };
      if (await storage.append(next)) return apply(next);
    }
  }

  return {
    store: () => store,
    version: () => applied.version,
    refused: () => [],
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async replace(next) {
      const last = store;
      store = await open(next);
      last.stop();
      tell();
    },
    sync: () =>
      inTurn(async () => apply(await newest())).catch((error: unknown) => {
        if (isError(error) && error.code === "unreachable") return applied;
        throw error;
      }),
    write: (wanted) => inTurn(() => write(wanted)),
  };
}
