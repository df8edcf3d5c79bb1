/** @jsxImportSource preact */
import type { JSX } from "preact";
import { isColour } from "../values/colour.ts";

/** An SVG, since `fill` is no inline style, which the page's policy forbids. */
export function Swatch({ colour }: { colour: unknown }): JSX.Element {
  return (
    <svg class="swatch" viewBox="0 0 1 1" aria-hidden="true">
      <rect width="1" height="1" fill={isColour(colour) ? colour : "none"} />
    </svg>
  );
}
