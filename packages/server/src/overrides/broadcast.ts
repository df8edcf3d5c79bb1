import { createHash } from "node:crypto";
import { patchText, type Tree } from "@signalconf/core";

/** A document that changes. */
export interface Feed {
  document: () => Tree;
  /** Gives the same for as long as the document cannot have changed. */
  revision: () => unknown;
  onChange: (listener: () => void) => () => void;
}

/** The runtime layer in each form in which it is sent, serialised once for all clients. */
export interface Published {
  values: Tree;
  body: Buffer<ArrayBuffer>;
  /** From the content, so that every instance gives the same. */
  etag: string;
  /** Names it in streams that carry patches. */
  id: string;
  event: Buffer;
}

/** One open event stream. */
export interface Client {
  /** Whether it takes patches after the first document. */
  wantsPatches: boolean;
  /** What it calls its build. Anyone may have made that up. */
  build?: string;
  write: (bytes: Buffer) => void;
  /** Bytes written that the reader has not taken yet. */
  backlog: () => number;
  /** With `now`, what is unread is thrown away. */
  close: (now: boolean) => void;
}

export interface Broadcast {
  current: () => Published;
  /** Sends the runtime layer to every client, if it has changed. */
  publish: () => void;
  isFull: () => boolean;
  /** Sends the client the runtime layer, and each change until it leaves. Gives the way to leave. */
  join: (client: Client) => () => void;
  count: () => number;
  /** What each client calls its build. */
  builds: () => (string | undefined)[];
  close: () => void;
}

/** Clients take 25 seconds of silence for a broken stream. */
const HEARTBEAT = 10_000;
const PING = Buffer.from(":\n\n");
const BACKLOG = 1024 * 1024;

export const STREAM_HEADERS: Record<string, string> = {
  "content-type": "text/event-stream",
  "cache-control": "no-cache, no-transform",
  "x-accel-buffering": "no",
};

export const wantsPatches = (url: string): boolean => /[?&]patches(&|=|$)/.test(url);

export const namedBuild = (url: string): string | undefined => /[?&]build=(\w{1,32})(&|$)/.exec(url)?.[1];

export const hashOf = (content: Buffer | string): string =>
  `"${createHash("sha1").update(content).digest("base64url")}"`;

function toPublished(values: Tree): Published {
  const text = JSON.stringify(values);
  const etag = hashOf(text);
  return {
    values,
    body: Buffer.from(text),
    etag,
    id: etag.slice(1, -1),
    event: Buffer.from(`data: ${text}\n\n`),
  };
}

const idLine = ({ id }: Published): Buffer => Buffer.from(`id: ${id}\n`);

/** The event that takes a client from `last` to `next`: a patch, unless the whole document is shorter. */
function patchEvent(last: Published, next: Published): Buffer {
  const patch = Buffer.from(`event: patch\ndata: ${patchText(last, next.values)}\n\n`);
  return Buffer.concat([idLine(next), patch.length < next.event.length ? patch : next.event]);
}

export function createBroadcast(
  feed: Feed,
  maxConnections: number,
  onPushed: (seconds: number) => void,
): Broadcast {
  const clients = new Set<Client>();
  let revision: unknown;
  let published: Published;
  let isClosed = false;

  function send(bytesFor: (client: Client) => Buffer): void {
    // A reader may be one large document behind, and no more.
    const limit = BACKLOG + 2 * published.event.length;
    for (const client of clients)
      if (client.backlog() <= limit) client.write(bytesFor(client));
      else if (clients.delete(client)) client.close(true);
  }

  function publish(): void {
    if (revision === feed.revision()) return;
    const began = performance.now();
    revision = feed.revision();
    const last = published as Published | undefined;
    const next = toPublished(feed.document());
    if (next.etag === last?.etag) return;
    published = next;
    if (!last) return;
    let patch: Buffer | undefined;
    send((client) => (client.wantsPatches ? (patch ??= patchEvent(last, next)) : next.event));
    onPushed((performance.now() - began) / 1000);
  }

  publish();
  const stop = feed.onChange(publish);
  const timer = setInterval(() => send(() => PING), HEARTBEAT).unref();
  return {
    current: () => (publish(), published),
    publish,
    isFull: () => isClosed || clients.size >= maxConnections,
    join(client) {
      publish();
      clients.add(client);
      if (client.wantsPatches) client.write(idLine(published));
      client.write(published.event);
      return () => clients.delete(client);
    },
    count: () => clients.size,
    builds: () => Array.from(clients, ({ build }) => build),
    close() {
      isClosed = true;
      stop();
      clearInterval(timer);
      for (const client of clients) client.close(false);
      clients.clear();
    },
  };
}
