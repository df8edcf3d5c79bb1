const KEY = "signalconf:id";

/** `randomUUID` is missing on pages that are served over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

let ofThisPage: string | undefined;

/** A browser's random id, kept in localStorage. Where that is forbidden it lasts as long as the page. A server has none. */
export function storedId(): string | undefined {
  if (!globalThis.document) return undefined;
  ofThisPage ??= randomId();
  try {
    const stored = localStorage.getItem(KEY);
    if (stored) return stored;
    localStorage.setItem(KEY, ofThisPage);
  } catch {
    // The id of this page will do.
  }
  return ofThisPage;
}
