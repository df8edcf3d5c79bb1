/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { act } from "../actions/act.ts";
import { call } from "../client/call.ts";
import { notice, success } from "../state/messages.ts";

interface Added {
  name: string;
  token: string;
}

function ShownOnce({ added, onDone }: { added: Added; onDone: () => void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  function select(): void {
    field.current!.focus();
    field.current!.select();
  }
  useLayoutEffect(select, [added]);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(added.token);
      success.value = "The token is copied.";
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      select();
      notice.value = "The browser does not let this page copy. The token is selected, so copy it yourself.";
    }
  }
  return (
    <div class="banner good">
      <label for="new-token">The token of {added.name}</label>
      <p>Copy it now. The service keeps only a digest, and cannot show it again.</p>
      <div class="beside">
        <input id="new-token" ref={field} type="text" readOnly value={added.token} />
        <button onClick={() => act(copy)}>Copy</button>
        <button onClick={onDone}>Done</button>
      </div>
    </div>
  );
}

/** The token lives in this component alone, so it is gone once the user leaves the view. */
export function NewToken({ onAdded }: { onAdded: () => void }): JSX.Element {
  const [added, setAdded] = useState<Added>();
  function onSubmit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    act(async () => {
      setAdded(await call<Added>("tokens", { method: "POST", body: Object.fromEntries(new FormData(form)) }));
      form.reset();
      onAdded();
    });
  }
  return (
    <>
      <form class="card add-token" onSubmit={onSubmit}>
        <div>
          <label for="token-name">Name</label>
          <input id="token-name" name="name" type="text" autocomplete="off" autocapitalize="off" required />
        </div>
        <div>
          <label for="token-role">Role</label>
          <select id="token-role" name="role">
            <option value="read">read: sees values and history</option>
            <option value="write">write: also changes values</option>
            <option value="admin">admin: also manages tokens</option>
          </select>
        </div>
        <button class="primary">Add token</button>
      </form>
      {added && <ShownOnce added={added} onDone={() => setAdded(undefined)} />}
    </>
  );
}
