import { belongsTo } from "./inline-document.ts";

/** The base of an app in another's page, by where its code came from. Only a stack tells that under every bundler. */
function guestBase(built: URL, here: Error, chunk = ""): URL {
  const code = new URL(/https?:\/\/\S+?(?=:\d+:\d+)/.exec(here.stack ?? "")?.[0] ?? built);
  // Under another name the code has been bundled again, and its place says nothing of its folder.
  const isAsBuilt = chunk && code.pathname.endsWith(`/${chunk}`);
  return new URL(isAsBuilt ? code.pathname.slice(0, -chunk.length) : built.pathname, code.origin);
}

/**
 * The URL that an app's document lies under. It is the `base` of the build, unless the page tells that the app
 * is a guest in it, or that only its assets are elsewhere. `here` must be made by the app's own code, and
 * `chunk` is the path of that code's file in the output folder.
 */
export function appBase(base: string | URL, app: string, here: Error, chunk?: string): URL {
  const built = new URL(base);
  const page = globalThis.document as Document | undefined;
  const marks = [...(page?.querySelectorAll<HTMLElement>("[data-signalconf][data-app]") ?? [])];
  if (marks.length === 0) return built;

  const own = marks.filter((mark) => belongsTo(mark, app));
  const isOnThisHost = built.origin === location.origin;
  if (own.length === 0) return isOnThisHost ? guestBase(built, here, chunk) : built;

  const inlined = own.find(({ localName }) => localName === "script");
  // The way from the page that a build with a relative base has left is less sure than the URL of its own code.
  const fromPage = isOnThisHost ? undefined : own.find(({ dataset }) => dataset.base)?.dataset.base;
  const told = inlined?.dataset.base ?? fromPage;
  if (told) return new URL(told, page!.baseURI);
  if (isOnThisHost || !inlined) return built;
  // A CDN that pulls from this host has the same paths.
  return new URL(location.pathname.startsWith(built.pathname) ? built.pathname : "/", location.origin);
}
