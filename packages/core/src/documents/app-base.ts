import { belongsTo } from "./inline-document.ts";

/** Where the code that made `here` came from. Ten bundlers have no other way in common to say so. */
const originOf = (here: Error): string => /https?:\/\/[^/\s]+/.exec(here.stack ?? "")?.[0] ?? location.origin;

/**
 * The URL that an app's document lies under. It is the `base` of the build, unless the page tells that the app
 * is a guest in it, or that only its assets are elsewhere. `here` must be made by the app's own code.
 */
export function appBase(base: string | URL, app: string, here: Error): URL {
  const built = new URL(base);
  const page = globalThis.document as Document | undefined;
  const marks = [...(page?.querySelectorAll<HTMLElement>("[data-signalconf][data-app]") ?? [])];
  if (marks.length === 0) return built;

  const own = marks.filter((mark) => belongsTo(mark, app));
  const isOnThisHost = built.origin === location.origin;
  if (own.length === 0) return isOnThisHost ? new URL(built.pathname, originOf(here)) : built;

  const inlined = own.find(({ localName }) => localName === "script");
  // The way from the page that a build with a relative base has left is less sure than the URL of its own code.
  const fromPage = isOnThisHost ? undefined : own.find(({ dataset }) => dataset.base)?.dataset.base;
  const told = inlined?.dataset.base ?? fromPage;
  if (told) return new URL(told, page!.baseURI);
  if (isOnThisHost || !inlined) return built;
  // A CDN that pulls from this host has the same paths.
  return new URL(location.pathname.startsWith(built.pathname) ? built.pathname : "/", location.origin);
}
