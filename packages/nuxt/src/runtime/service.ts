// What Nitro imports when it mounts the service. An entry of its own, so that other servers get none of it.
import type { IncomingMessage, ServerResponse } from "node:http";
import { type ConfigStore, type RootStore, storeOf } from "@signalconf/core";
import { type AddOverrides, createPushedOverrides } from "@signalconf/node";
import { type ServiceSettings, startHostedService } from "@signalconf/server";
import { privatePaths } from "./private-keys.ts";
import { holdRequests, type NitroApp } from "./server.ts";

export type { ServiceSettings };

interface NodeEvent {
  path: string;
  node: { req: IncomingMessage; res: ServerResponse };
  _handled?: boolean;
}

const overrides = createPushedOverrides();

export const withOverrides: AddOverrides = overrides.addToPublic;
export const withServerOverrides: AddOverrides = overrides.addToServerOnly;

/** Answers `_signalconf/` under `base`. The document keeps its own route, whose store has the overrides too. */
export function mountService(
  nitroApp: NitroApp,
  store: RootStore,
  serverOnly: ConfigStore,
  base: string,
  settings: ServiceSettings,
): void {
  const basePath = new URL(base.replace(/\/?$/, "/"), "http://localhost").pathname;
  const prefixes = [basePath, decodeURI(basePath)].map((path) => `${path}_signalconf/`);
  // The store of `~config/server` is never a fork.
  const serverStore = storeOf(serverOnly) as RootStore;
  const starting = startHostedService(
    { store, serverStore, privatePaths },
    basePath,
    settings,
    overrides.push,
  );
  holdRequests(nitroApp, starting);
  nitroApp.hooks.hook("close", (): unknown => starting.then(({ close }) => close()));

  // The service is not built on Nitro's h3, so the two meet at Node's request and response.
  async function answer(event: NodeEvent): Promise<void> {
    const { nodeHandler } = await starting;
    event._handled = true;
    nodeHandler(event.node.req, event.node.res);
  }
  const handler = (event: NodeEvent): unknown =>
    prefixes.some((prefix) => `${event.path.split("?", 1)[0]}/`.startsWith(prefix))
      ? answer(event)
      : undefined;
  nitroApp.h3App.stack.splice(1, 0, { route: "/", handler });
}
