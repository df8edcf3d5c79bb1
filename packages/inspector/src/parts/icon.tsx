/** @jsxImportSource preact */
import type { JSX } from "preact";

/** Strokes on a grid of 24. */
const SHAPES = {
  logo: "M2 12h4l3-7 6 14 3-7h4",
  keys: "M4 7h9m4 0h3M4 17h3m4 0h9M15 4v6M9 14v6",
  rules: "M3 12h6l5-6h7M9 12l5 6h7M18 3l3 3-3 3m0 6 3 3-3 3",
  history: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18m0 4v5l3 2",
  builds: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
  tokens: "M7 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8m4 4h10v4m-4-4v3",
  lock: "M5 11h14v10H5zm3 0V7a4 4 0 0 1 8 0v4",
  search: "M10 4a6 6 0 1 0 0 12 6 6 0 0 0 0-12m5 11 5 5",
  chevron: "M9 6l6 6-6 6",
};

export function Icon({ name }: { name: keyof typeof SHAPES }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={SHAPES[name]} />
    </svg>
  );
}
