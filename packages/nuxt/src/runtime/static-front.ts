// A static server in front of Nitro, as on Vercel and Netlify, answers for the document with the deployed file, which
// lacks the variables. So Nitro marks its answers, and gives the document under a second path that no file has.
import type { RequestEvent } from "./document-route.ts";

const MARK = "x-signalconf-server";
const ENDING = ".current";

type Route = (event: RequestEvent) => Promise<Response> | undefined;

function marked(response: Response): Response {
  response.headers.set(MARK, "1");
  return response;
}

/** `route`, which answers at `pathname`, with its mark and its second path. */
export function withSecondPath(route: Route, pathname: string): Route {
  const seconds = [pathname, decodeURI(pathname)].map((path) => path + ENDING);
  function asFirst({ method, headers, node, path }: RequestEvent): RequestEvent {
    return { method, headers, node, path: path.replace(/^[^?]*/, () => pathname) };
  }
  return (event) =>
    route(seconds.includes(event.path.split("?", 1)[0]!) ? asFirst(event) : event)?.then(marked);
}

/** A proxy may drop the mark, and a static host answers for a missing file with a page. */
const isDocument = ({ ok, headers }: Response): boolean =>
  ok && /json/.test(headers.get("content-type") ?? "");

/** The browser's `fetch` for the document. It takes the file itself only where the folder is served with no server. */
export function fetchFromServer(): (url: string, init: RequestInit) => Promise<Response> {
  let isBehindFiles = false;
  return async (url, init) => {
    const secondUrl = url.replace(/(?=[?#])|$/, ENDING);
    if (isBehindFiles) return fetch(secondUrl, init);
    const first = await fetch(url, init);
    if (first.headers.has(MARK)) return first;
    const second = await fetch(secondUrl, init);
    isBehindFiles = isDocument(second);
    const page = globalThis.document as Document | undefined;
    const hasServer =
      isBehindFiles || second.status >= 500 || page?.querySelector("[data-signalconf-served]");
    return hasServer ? second : first;
  };
}
