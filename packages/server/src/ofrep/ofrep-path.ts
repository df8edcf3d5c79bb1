export const ALL_FLAGS = "/ofrep/v1/evaluate/flags";
export const ONE_FLAG: string = `${ALL_FLAGS}/NAME`;
export const REFETCH_EVENTS = "/ofrep/v1/events";

/** A URL path that is one of OFREP's, taken apart. */
export interface OfrepPath {
  route: string;
  /** The path of the provider's base URL, with no slash at its end. */
  base: string;
  /** The flag's key, where there is one. */
  key?: string;
}

/** Some providers do not encode a key, so a stray `%` is part of it. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function ofrepPath(path: string): OfrepPath | undefined {
  const at = path.indexOf("/ofrep/v1/");
  if (at < 0) return undefined;
  // Providers add their own slash to a base URL that ends in one.
  const base = path.slice(0, path[at - 1] === "/" ? at - 1 : at);
  const route = path.slice(at);
  if (route === ALL_FLAGS || route === REFETCH_EVENTS) return { route, base };
  if (!route.startsWith(`${ALL_FLAGS}/`)) return undefined;
  return { route: ONE_FLAG, base, key: decoded(route.slice(ALL_FLAGS.length + 1)) };
}
