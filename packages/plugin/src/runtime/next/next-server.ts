// What a Next app's instrumentation and route file export.
import { type ConfigStore, isError, onChange, printWarning, type RootStore, storeOf } from "@signalconf/core";
import { documentAnswer, documentText, warnOfUnknownKeys } from "@signalconf/node";
import type { HostedService, ServiceSettings, startHostedService } from "@signalconf/server";
import { appOf, lastPrinted, perProcess, type StoreSettings, storesOf } from "./next-app.ts";
import { type Answer, routeAnswer } from "./next-route.ts";
import { warnOfUnservedVariables } from "./next-static-pages.ts";

/** The modules are imported on demand, since invalid config makes them throw. */
interface Server {
  settings: StoreSettings;
  dev: boolean;
  /** The app's base, with a slash at each end. */
  base: string;
  /** The document's URL below `base`, if the route answers for it. */
  file?: string;
  /** Where the document's file is looked for. */
  folders: string[];
  importPublic: () => Promise<{ default: RootStore }>;
  importServerOnly: () => Promise<{ store: ConfigStore }>;
  service?: {
    settings: ServiceSettings;
    import: () => Promise<{ startHostedService: typeof startHostedService }>;
  };
}

interface Started {
  store: RootStore;
  serverStore?: RootStore;
  document?: ReturnType<typeof documentAnswer>;
}

async function loadServerOnly({ importServerOnly, dev }: Server): Promise<ConfigStore | undefined> {
  try {
    const { store } = await importServerOnly();
    await store.ready;
    return store;
  } catch (error) {
    // The pages that read it show the error. The others, and the inspector, go on.
    if (!dev) throw error;
  }
}

async function startStores(server: Server): Promise<Started> {
  const { settings, file } = server;
  const { default: store } = await server.importPublic();
  await store.ready();
  const serverOnly = await loadServerOnly(server);
  const refresh = (): Promise<boolean> => store.status.peek().refresh();
  // The store of `~config/server` is never a fork.
  const serverStore = serverOnly && (storeOf(serverOnly) as RootStore);
  if (serverStore) {
    const learn = (): unknown => storesOf(settings).privacy.learn(serverStore) && refresh();
    onChange(serverStore.resolved, () => void learn());
    await learn();
  }
  warnOfUnknownKeys(store);
  if (!file) {
    if (!server.dev) warnOfUnservedVariables(store);
    return { store, serverStore };
  }
  const reload = (): Promise<unknown> => Promise.all([refresh(), serverOnly?.refresh()]);
  const document = documentAnswer({
    file,
    folders: server.folders,
    reload,
    body: documentText(store),
  });
  // Without the instrumentation, a page may have read the file long before this first request.
  await reload();
  return { store, serverStore, document };
}

async function startService(
  server: Server,
  { store, serverStore }: Started,
): Promise<HostedService | undefined> {
  const { settings, service, base } = server;
  if (!service) return undefined;
  const app = appOf(settings.key);
  const config = { store, serverStore, privatePaths: storesOf(settings).privacy.privatePaths };
  app.servedStore ??= store;
  app.service ??= service
    .import()
    .then(({ startHostedService }) => startHostedService(config, base, service.settings, app.overrides.push));
  const running = await app.service;
  // In development each edit makes another store.
  if (app.servedStore !== store) {
    app.servedStore = store;
    await running.replace(config);
  }
  return running;
}

export function nextServer(server: Server): { register: () => Promise<void>; answer: Answer } {
  const { key, version } = server.settings;
  async function start(): Promise<Started & { service?: HostedService }> {
    const started = await perProcess(`${key}:${version}:started`, () => startStores(server));
    return { ...started, service: await startService(server, started) };
  }

  async function register(): Promise<void> {
    try {
      await start();
    } catch (error) {
      if (!isError(error)) console.error(error);
      else if (error.message !== lastPrinted().message) printWarning(error.message);
      // Next outlives a rejection, and would answer 500 for ever.
      (globalThis.process as Partial<NodeJS.Process>).exit?.(1);
      throw error;
    }
  }

  return { register, answer: routeAnswer(server.base, start) };
}
