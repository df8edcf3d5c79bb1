import { setMaxListeners } from "node:events";
import { sourceError } from "@signalconf/core";
import { Refusal } from "../overrides/refusal.ts";
import { createQueue } from "../storage/queue.ts";
import type { Storage } from "../storage/versions.ts";
import { warnerOf } from "../telemetry/log.ts";
import type { Caller, Role } from "./caller.ts";
import { digestOf, makeToken, type StoredToken, type TokenInfo, toTokenList } from "./token-list.ts";
import { openTokenStorage, type TokenStorageOptions } from "./token-storage.ts";

const MAX_TOKENS = 200;
const MAX_REMOVED = 1000;

/** The named tokens of all instances. */
export interface Tokens {
  /** Reads the newest list. False if that failed, so that the last one stays. */
  sync: () => Promise<boolean>;
  /** Who has `token`, by the list that was read last. */
  find: (token: string) => Caller | "removed" | undefined;
  list: () => Promise<TokenInfo[]>;
  /** Gives the token, which is not kept. */
  add: (name: string, role: Role, createdBy: string) => Promise<string>;
  remove: (name: string) => Promise<void>;
  close: () => Promise<void>;
}

/** Never rejects: the app is served without named tokens, as where a Redis user may use only the overrides' hash. */
export async function openTokens(
  address: string | undefined,
  { localFolder, log }: Omit<TokenStorageOptions, "onChange">,
): Promise<Tokens> {
  let storage: Storage | undefined;
  /** By digest. */
  const live = new Map<string, { stored: StoredToken; removal: AbortController }>();
  /** Outlasts whatever the storage comes to hold, such as a write on top of an old snapshot. */
  let removed = new Set<string>();
  let nextSync: Promise<boolean> | undefined;
  let complaint: string | undefined;
  let isClosed = false;
  const inTurn = createQueue();

  const current = (): StoredToken[] => [...live.values()].map(({ stored }) => stored);
  const removedWith = (digests: string[]): string[] =>
    [...new Set([...removed, ...digests])].slice(-MAX_REMOVED);

  function apply(tokens: StoredToken[], removedNow: string[]): void {
    removed = new Set(removedWith(removedNow));
    const kept = tokens.filter(({ digest }) => !removed.has(digest));
    const digests = new Set(kept.map(({ digest }) => digest));
    for (const [digest, { removal }] of live) {
      if (digests.has(digest)) continue;
      live.delete(digest);
      removal.abort();
    }
    for (const stored of kept.filter(({ digest }) => !live.has(digest))) {
      const removal = new AbortController();
      // Each of the token's streams listens.
      setMaxListeners(0, removal.signal);
      live.set(stored.digest, { stored, removal });
    }
  }

  /** False if another instance has stored a version after `base`. */
  async function store(base: number, tokens: StoredToken[], removedNow: string[] = []): Promise<boolean> {
    const values = { tokens, removed: removedWith(removedNow) };
    const time = new Date().toISOString();
    const isStored = await storage!.append({ version: base + 1, time, message: "", values });
    if (isStored) apply(tokens, removedNow);
    return isStored;
  }

  /** Applies the newest list, and gives its version. */
  async function read(): Promise<number> {
    if (isClosed) throw sourceError("unreachable", "the tokens", "the service is stopping");
    storage ??= await openTokenStorage(address, { localFolder, log, onChange: () => void sync() });
    const [{ version, values } = { version: 0, values: {} }] = await storage.read(Infinity, 1);
    const list = toTokenList(values, storage.name);
    apply(list.tokens, list.removed);
    // The read gave the local copy, or nothing.
    if (storage.state() === "unreachable")
      throw sourceError("unreachable", storage.name, "cannot read the tokens: check that Redis runs");
    const hasRevived = list.tokens.some(({ digest }) => removed.has(digest));
    if (!hasRevived) return version;
    return (await store(version, current())) ? version + 1 : read();
  }

  async function tryToRead(): Promise<boolean> {
    nextSync = undefined;
    try {
      await read();
      complaint = undefined;
      return true;
    } catch (error) {
      const { message } = error as Error;
      const isKnown = isClosed || message === complaint || storage?.state() === "unreachable";
      if (!isKnown) warnerOf(log)(`The named tokens cannot be read. ${message}`);
      complaint = message;
      return false;
    }
  }

  /** Callers share a read only until it begins, since one that has begun may miss a removal. */
  function sync(): Promise<boolean> {
    return (nextSync ??= inTurn(tryToRead));
  }

  async function add(name: string, role: Role, createdBy: string): Promise<string> {
    const token = makeToken();
    const added = { name, role, created: new Date().toISOString(), createdBy, digest: digestOf(token) };
    // Each lost race means that another change has gone through.
    for (;;) {
      const version = await read();
      const taken = current().find((other) => other.name.toLowerCase() === name.toLowerCase());
      if (taken)
        throw new Refusal(409, `There is a token named ${taken.name}. Remove it, or choose another name.`);
      if (live.size >= MAX_TOKENS)
        throw new Refusal(422, `There are ${MAX_TOKENS} tokens, which is the limit. Remove one first.`);
      if (await store(version, [...current(), added])) return token;
    }
  }

  async function remove(name: string): Promise<void> {
    for (;;) {
      const version = await read();
      const found = current().find((token) => token.name === name);
      if (!found) throw new Refusal(404, "There is no token of that name. See: signalconf token list");
      const others = current().filter((token) => token !== found);
      if (await store(version, others, [found.digest])) return;
    }
  }

  await sync();
  return {
    sync,
    find(token) {
      const digest = digestOf(token);
      const found = live.get(digest);
      if (!found) return removed.has(digest) ? "removed" : undefined;
      return {
        name: found.stored.name,
        role: found.stored.role,
        via: "token",
        removed: found.removal.signal,
      };
    },
    async list() {
      await inTurn(read);
      return current().map(({ name, role, created, createdBy }) => ({ name, role, created, createdBy }));
    },
    add: (name, role, createdBy) => inTurn(() => add(name, role, createdBy)),
    remove: (name) => inTurn(() => remove(name)),
    async close() {
      isClosed = true;
      const open = storage;
      await open?.close();
      // One may have been opening.
      await inTurn(() => (storage === open ? undefined : storage?.close()));
    },
  };
}
