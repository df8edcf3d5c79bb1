// Next runs a module once each for server components, client components, routes and the instrumentation.
// So the stores are kept on `globalThis`, where all of those find the same.
import {
  type ConfigStore,
  once,
  printWarning,
  type RootStore,
  type Source,
  toConfigStore,
} from "@signalconf/core";
import {
  createPrivacy,
  createPushedOverrides,
  filterFileWarnings,
  type Privacy,
  type PrivateKeys,
  type PushedOverrides,
} from "@signalconf/node";
import type { HostedService } from "@signalconf/server";
import { isBuilding } from "./next-variables.ts";

/** What the build tells a server's stores. */
export interface StoreSettings {
  /** Names the app, and the instance of the plugin in it. */
  key: string;
  /** Differs after each edit in development. */
  version: string;
  privateKeys: PrivateKeys;
  strip: string[];
  /** Whether this server may mount the service. */
  takesOverrides: boolean;
  /** Whether the last source is the `overrides` option. */
  endsInOption: boolean;
}

/** The stores of one version of the config files. */
export interface Stores {
  privacy: Privacy;
  public?: RootStore;
  serverOnly?: ConfigStore;
}

export interface App {
  overrides: PushedOverrides;
  /** An old version is kept, since an edit that is undone brings back modules which still hold its stores. */
  versions: Map<string, Stores>;
  service?: Promise<HostedService>;
  /** The store that the service lies on. */
  servedStore?: RootStore;
}

/** What `create` gave when any module of this process first asked for `key`. */
export function perProcess<Value>(key: string, create: () => Value): Value {
  const all = globalThis as unknown as Record<symbol, Value | undefined>;
  return (all[Symbol.for(`signalconf.next:${key}`)] ??= create());
}

/** The failure that a store printed last, which the instrumentation need not print again. */
export const lastPrinted = (): { message?: string } => perProcess("printed", () => ({}));

export function printAndNote(message: string): void {
  lastPrinted().message = message;
  printWarning(message);
}

export const appOf = (key: string): App =>
  perProcess(key, () => ({ overrides: createPushedOverrides(), versions: new Map() }));

function warnOfFile(message: string): void {
  // `next build` has told of every file before its workers read any again. Only a fetched document is new to it.
  if (isBuilding() && !/^https?:/.test(message)) return;
  perProcess("file warnings", () => once(printWarning))(message);
}

export function storesOf({ key, version, privateKeys, strip }: StoreSettings): Stores {
  filterFileWarnings(() => warnOfFile);
  const { versions } = appOf(key);
  if (!versions.has(version)) versions.set(version, { privacy: createPrivacy(privateKeys, strip) });
  return versions.get(version)!;
}

/** A prerendered page would keep an override for good, and a build must not need the service. */
const ownSources = (sources: Source[]): Source[] =>
  sources.map((source) =>
    source.live && isBuilding() ? { ...source, load: () => ({}), watch: undefined } : source,
  );

const withOverrides = (
  sources: Source[],
  { key, takesOverrides, endsInOption }: StoreSettings,
  add: "addToPublic" | "addToServerOnly",
): Source[] => (takesOverrides ? appOf(key).overrides[add](sources, endsInOption) : sources);

const configStores = (): WeakMap<RootStore, ConfigStore> => perProcess("stores", () => new WeakMap());

/** The store that pages and the document are made from. */
export function publicStore(
  settings: StoreSettings,
  sources: Source[],
  create: (sources: Source[]) => RootStore,
): RootStore {
  const stores = storesOf(settings);
  if (stores.public) return stores.public;
  const store = create(
    withOverrides(stores.privacy.publicSources(ownSources(sources)), settings, "addToPublic"),
  );
  // Made beside the store, since another module may have its own copy of the signals library.
  configStores().set(store, toConfigStore(store));
  stores.public = store;
  return store;
}

export const configStoreOf = (store: RootStore): ConfigStore => configStores().get(store)!;

/** The store of `~config/server`. */
export function serverOnlyStore(
  settings: StoreSettings,
  sources: Source[],
  create: (sources: Source[]) => ConfigStore,
): ConfigStore {
  return (storesOf(settings).serverOnly ??= create(
    withOverrides(ownSources(sources), settings, "addToServerOnly"),
  ));
}
