/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from "preact";

/** The top of a view. The heading takes the focus where nothing else has it. */
export function Heading({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="heading">
      <h1 tabIndex={-1}>{title}</h1>
      <p class="soft">{children}</p>
    </div>
  );
}
