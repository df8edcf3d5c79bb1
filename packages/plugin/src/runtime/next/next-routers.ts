// `~config/next/app` and `~config/next/pages`: how each router comes by the request.
import type { IncomingMessage, ServerResponse } from "node:http";
import {
  ID_COOKIE,
  idCookie,
  type SentVisit,
  sourceError,
  type Tree,
  YEAR_IN_SECONDS,
} from "@signalconf/core";
import { type ContextRequest, createVisitors, type Incoming, type VisitSettings } from "./next-request.ts";

interface RouterModule<Arguments extends unknown[]> {
  getVisit: (...given: Arguments) => Promise<SentVisit | undefined>;
  getConfig: (...given: Arguments) => Promise<Tree>;
}

/** Next's functions of these names. Generated code imports them, since Next is no dependency of ours. */
interface RequestFunctions {
  connection: () => Promise<void>;
  headers: () => Promise<Headers>;
  cookies: () => Promise<
    ContextRequest["cookies"] & { set: (name: string, value: string, options: object) => void }
  >;
}

async function appRequest(next: RequestFunctions): Promise<Incoming | undefined> {
  // The result has a time and may have a new id, so no prefetch or cache may hold it.
  await next.connection();
  const [headers, cookies] = await Promise.all([next.headers(), next.cookies()]);
  // Under `force-static` Next gives no headers, and serves the page to everyone.
  if (headers.keys().next().done) return undefined;
  function setId(id: string, secure: boolean): void {
    try {
      cookies.set(ID_COOKIE, id, { path: "/", maxAge: YEAR_IN_SECONDS, sameSite: "lax", secure });
    } catch {
      // A server component can set no cookie. The browser keeps the id of the visit.
    }
  }
  return { key: headers, headers, cookies, setId };
}

/** An exported app has no requests, and passes no `next`. */
export function appRouter(settings: VisitSettings, next?: RequestFunctions): RouterModule<[]> {
  const { visitOf, configOf } = createVisitors(settings);
  return {
    getVisit: async () => visitOf(next && (await appRequest(next))),
    getConfig: async () => configOf(next && (await appRequest(next))),
  };
}

/** The argument of `getServerSideProps`, or the two of an API route. */
interface Exchange {
  req: IncomingMessage & { cookies: Record<string, string> };
  res: ServerResponse;
}

function pagesRequest({ req, res }: Partial<Exchange> = {}): Incoming {
  if (!req?.cookies || !res)
    throw sourceError(
      "usage",
      "~config/next/pages",
      "expected { req, res }, as getServerSideProps gets them. A static page has no visitor: read ~config/server there",
    );
  // The pseudo-headers of HTTP/2 are no valid names.
  const named = Object.entries(req.headers).filter(([name]) => !name.startsWith(":"));
  const all = Object.entries(req.cookies).map(([name, value]) => ({ name, value }));
  const get = (wanted: string): (typeof all)[number] | undefined => all.find(({ name }) => name === wanted);
  return {
    key: req,
    headers: new Headers(named.map(([name, value]): [string, string] => [name, String(value)])),
    cookies: { get, getAll: () => [...all], has: (name) => !!get(name) },
    setId(id, isHttps) {
      if (!res.headersSent) res.appendHeader("set-cookie", idCookie(id, isHttps));
    },
  };
}

export function pagesRouter(settings: VisitSettings): RouterModule<[Exchange]> {
  const { visitOf, configOf } = createVisitors(settings);
  return {
    getVisit: async (exchange) => visitOf(pagesRequest(exchange)),
    getConfig: async (exchange) => configOf(pagesRequest(exchange)),
  };
}
