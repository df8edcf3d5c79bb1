import { pathOfUrl } from "@signalconf/core";
import { documentAnswer, type ServedDocument } from "@signalconf/node";

/** The parts of an h3 event that the route uses. */
export interface RequestEvent {
  method: string;
  path: string;
  headers: Headers;
  node?: { req: { socket?: { bytesRead?: number } } };
}

/**
 * Only a request that came over a socket of this process is compressed for. Nitro's own `$fetch` does not
 * decompress, and serverless hosts encode a body themselves or take JSON for text.
 */
const isOverSocket = ({ node }: RequestEvent): boolean => Boolean(node?.req.socket?.bytesRead);

/** A handler that answers for the document with the runtime layer, and passes every other request on. */
export function documentRoute(
  route: ServedDocument & { base: string },
): (event: RequestEvent) => Promise<Response> | undefined {
  const file = pathOfUrl(route.file);
  const { pathname } = new URL(file, new URL(route.base.replace(/\/?$/, "/"), "http://localhost"));
  const paths = [pathname, decodeURI(pathname)];
  const answer = documentAnswer(route);
  return (event) =>
    /^(GET|HEAD)$/.test(event.method) && paths.includes(event.path.split("?")[0]!)
      ? answer({ url: event.path, headers: event.headers }, isOverSocket(event))
      : undefined;
}
