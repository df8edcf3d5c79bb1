/** The parts of an h3 event that the route uses. */
export interface RequestEvent {
  method: string;
  path: string;
  headers: Headers;
}

interface Route {
  /** The document's URL below `base`. */
  file: string;
  base: string;
  folders: (string | URL)[];
  reload: () => Promise<unknown>;
  body: () => string;
}

/** Differs whenever the deployed file does, at far less cost than reading it. */
function stampOf(file: string, folders: Route["folders"]): string {
  if (!(globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule) return "";
  const folder = process.env.SIGNALCONF_PUBLIC_DIR || folders[0];
  try {
    const path = process
      .getBuiltinModule("node:path")
      .join(
        folder instanceof URL ? process.getBuiltinModule("node:url").fileURLToPath(folder) : folder!,
        file,
      );
    const { ino, size, ctimeMs } = process.getBuiltinModule("node:fs").statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "";
  }
}

async function etagOf(body: string): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(body)));
  return `"${btoa(String.fromCharCode(...hash))}"`;
}

/** A handler that answers for the document with the runtime layer, and passes every other request on. */
export function documentRoute(route: Route): (event: RequestEvent) => Promise<Response> | undefined {
  const file = route.file.replace(/[?#].*/s, "").replace(/^\.?\//, "");
  const { pathname } = new URL(file, new URL(route.base.replace(/\/?$/, "/"), "http://localhost"));
  const paths = [pathname, decodeURI(pathname)];
  const currentStamp = (): string => stampOf(decodeURIComponent(file), route.folders);
  let stamp = currentStamp();
  let reloaded: Promise<unknown> | undefined;
  let tagged: [body: string, etag: Promise<string>] | undefined;

  async function answer(event: RequestEvent): Promise<Response> {
    const now = currentStamp();
    if (now !== stamp) [stamp, reloaded] = [now, route.reload()];
    await reloaded;
    const body = route.body();
    const etag = await (tagged?.[0] === body ? tagged : (tagged = [body, etagOf(body)]))[1];
    const headers = { etag, "cache-control": "no-cache" };
    // A proxy that compresses makes the tag weak, and a client may send several.
    return event.headers.get("if-none-match")?.includes(etag)
      ? new Response(null, { status: 304, headers })
      : new Response(body, { headers: { ...headers, "content-type": "application/json; charset=utf-8" } });
  }

  return (event) =>
    /^(GET|HEAD)$/.test(event.method) && paths.includes(event.path.split("?")[0]!)
      ? answer(event)
      : undefined;
}
