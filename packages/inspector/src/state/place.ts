import { type Signal, signal } from "@preact/signals";

const VIEWS = ["keys", "rules", "history", "builds", "tokens"] as const;

/** What the page shows. It is kept in the URL's fragment, which needs no route from any host. */
export interface Place {
  view: (typeof VIEWS)[number];
  search?: string;
  /** "overridden" or "refused". */
  filter?: string;
  key?: string;
  rule?: string;
  version?: string;
}

function placeOf(fragment: string): Place {
  const [, name, query] = /^#\/(\w+)\??(.*)/.exec(fragment) ?? [];
  const view = VIEWS.find((each) => each === name) ?? "keys";
  return { ...Object.fromEntries(new URLSearchParams(query)), view };
}

export function linkTo({ view, ...details }: Place): string {
  const query = new URLSearchParams(Object.entries(details).filter(([, value]) => value)).toString();
  return query ? `#/${view}?${query}` : `#/${view}`;
}

export const place: Signal<Place> = signal(placeOf(location.hash));

export function followAddress(): void {
  addEventListener("hashchange", () => (place.value = placeOf(location.hash)));
}

export function goTo(next: Place): void {
  place.value = next;
  history.pushState(null, "", linkTo(next));
}

/** Leaves no step for the Back button, as suits each letter of a search. */
export function refinePlace(details: Partial<Place>): void {
  place.value = { ...place.value, ...details };
  history.replaceState(null, "", linkTo(place.value));
}
