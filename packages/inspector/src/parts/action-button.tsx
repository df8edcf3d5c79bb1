/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from "preact";
import { act } from "../actions/act.ts";
import { isBusy } from "../state/service.ts";

interface Props {
  action: () => Promise<unknown>;
  id?: string;
  class?: string;
  "aria-label"?: string;
  children: ComponentChildren;
}

/** Shows that it does nothing while an action runs. `disabled` would take the keyboard's focus away. */
export function ActionButton({ action, ...attributes }: Props): JSX.Element {
  return <button {...attributes} aria-disabled={isBusy.value} onClick={() => act(action)} />;
}
