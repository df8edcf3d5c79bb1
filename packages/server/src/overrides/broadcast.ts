import { createHash } from "node:crypto";
import { type ConfigRule, patchText, type Tree } from "@signalconf/core";
import { withRuleList } from "./rules/rule-list.ts";

/** A document that changes. */
export interface Feed {
  document: () => Tree;
  /** Its `$rules`, which only the clients that ask for them get. */
  rules?: () => ConfigRule[] | undefined;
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

/** What the URL of an event stream asks for. */
export interface Wishes {
  /** Whether it takes patches after the first document. */
  wantsPatches: boolean;
  wantsRules?: boolean;
  /** What it calls its build. Anyone may have made that up. */
  build?: string;
}

/** One open event stream. */
export interface Client extends Wishes {
  write: (bytes: Buffer) => void;
  /** Bytes written that the reader has not taken yet. */
  backlog: () => number;
  /** With `now`, what is unread is thrown away. */
  close: (now: boolean) => void;
}

export interface Broadcast {
  current: (withRules?: boolean) => Published;
  /** Sends the runtime layer to every client, if it has changed. */
  publish: () => void;
  isFull: () => boolean;
  /** Sends the client the runtime layer, and each change until it leaves. Gives the way to leave. */
  join: (client: Client) => () => void;
  count: () => number;
  /** What each client calls its build. */
  builds: () => (string | undefined)[];
  /** The same for those that get no rules. */
  buildsWithoutRules: () => (string | undefined)[];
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

export const wantsRules = (url: string): boolean => /[?&]rules(&|=|$)/.test(url);

export const wishesOf = (url: string): Wishes => ({
  wantsPatches: /[?&]patches(&|=|$)/.test(url),
  wantsRules: wantsRules(url),
  build: /[?&]build=(\w{1,32})(&|$)/.exec(url)?.[1],
});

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

/** The document for the clients that get no rules, and for the others. With no rules they are one. */
type Forms = [plain: Published, withRules: Published];

const formFor = (forms: Forms, withRules?: boolean): Published => forms[withRules ? 1 : 0];

/** A form that has not changed keeps its identity. */
function formsOf(feed: Feed, last?: Forms): Forms {
  const [values, rules] = [feed.document(), feed.rules?.()];
  const plain = toPublished(values);
  const ruled = rules ? toPublished(withRuleList(values, rules)) : plain;
  const kept = (next: Published): Published => last?.find(({ etag }) => etag === next.etag) ?? next;
  return [kept(plain), kept(ruled)];
}

/** Gives what takes a client from `last` to `next`, if anything. Each patch is made once. */
function eventsBetween(last: Forms, next: Forms): (client: Client) => Buffer | undefined {
  const isOneForm = last[0] === last[1] && next[0] === next[1];
  const patches: Buffer[] = [];
  return ({ wantsPatches, wantsRules }) => {
    const form = wantsRules && !isOneForm ? 1 : 0;
    if (last[form] === next[form]) return undefined;
    return wantsPatches ? (patches[form] ??= patchEvent(last[form], next[form])) : next[form].event;
  };
}

export function createBroadcast(
  feed: Feed,
  maxConnections: number,
  onPushed: (seconds: number) => void,
): Broadcast {
  const clients = new Set<Client>();
  let revision = feed.revision();
  let published = formsOf(feed);
  let isClosed = false;

  function send(bytesFor: (client: Client) => Buffer | undefined): void {
    // A reader may be one large document behind, and no more.
    const limit = BACKLOG + 2 * published[1].event.length;
    for (const client of clients) {
      const bytes = bytesFor(client);
      if (!bytes) continue;
      if (client.backlog() <= limit) client.write(bytes);
      else if (clients.delete(client)) client.close(true);
    }
  }

  function publish(): void {
    if (revision === feed.revision()) return;
    const began = performance.now();
    revision = feed.revision();
    const last = published;
    published = formsOf(feed, last);
    if (published.every((form, index) => form === last[index])) return;
    send(eventsBetween(last, published));
    onPushed((performance.now() - began) / 1000);
  }

  function current(withRules?: boolean): Published {
    publish();
    return formFor(published, withRules);
  }

  const stop = feed.onChange(publish);
  const timer = setInterval(() => send(() => PING), HEARTBEAT).unref();
  return {
    current,
    publish,
    isFull: () => isClosed || clients.size >= maxConnections,
    join(client) {
      const first = current(client.wantsRules);
      clients.add(client);
      if (client.wantsPatches) client.write(idLine(first));
      client.write(first.event);
      return () => clients.delete(client);
    },
    count: () => clients.size,
    builds: () => Array.from(clients, ({ build }) => build),
    buildsWithoutRules: () => [...clients].filter((client) => !client.wantsRules).map(({ build }) => build),
    close() {
      isClosed = true;
      stop();
      clearInterval(timer);
      for (const client of clients) client.close(false);
      clients.clear();
    },
  };
}
