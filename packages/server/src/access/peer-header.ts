import { randomBytes } from "node:crypto";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";

const CHANNEL = "http.server.request.start";

export interface PeerHeader {
  /** The address of the connection's other end. None if the request did not come through Node's server. */
  read: (request: Request) => string | undefined;
  stop: () => void;
}

/**
 * Next gives a route the headers, but not the connection. So Node's own announcement of each request is used to
 * put the address into a header. Its name is random, since a request from before the start is not overwritten.
 */
export function addPeerHeader(): PeerHeader {
  const name = `x-signalconf-peer-${randomBytes(16).toString("hex")}`;
  function onRequest(message: unknown): void {
    const { url, headers, socket } = (message as { request: IncomingMessage }).request;
    if (url?.includes("/_signalconf/")) headers[name] = socket.remoteAddress ?? "";
    else delete headers[name];
  }
  subscribe(CHANNEL, onRequest);
  return {
    read: ({ headers }) => headers.get(name) || undefined,
    stop: () => void unsubscribe(CHANNEL, onRequest),
  };
}
