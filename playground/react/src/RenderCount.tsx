import { useRef } from "react";

/** Renders whenever its parent does, so it counts the parent's renders. */
export function RenderCount({ name }: { name: string }) {
  const count = ++useRef(0).current;
  return (
    <span key={count} className="renders" data-component={name}>
      {name} renders: <b>{count}</b>
    </span>
  );
}
