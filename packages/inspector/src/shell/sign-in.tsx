/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { act } from "../actions/act.ts";
import { signIn } from "../actions/session.ts";

export function SignIn(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current!.focus(), []);
  function onSubmit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const token = field.current!.value;
    event.currentTarget.reset();
    act(() => signIn(token));
  }
  return (
    <form id="sign-in" class="card" onSubmit={onSubmit}>
      <h1>Open the inspector</h1>
      <p class="soft">
        Use your own token, or the service's <code>SIGNALCONF_TOKEN</code>. This tab keeps it until it closes.
      </p>
      <label for="token">Token</label>
      <input id="token" ref={field} type="password" autocomplete="off" required />
      <button class="primary">Open</button>
    </form>
  );
}
