/** @jsxImportSource preact */
import type { JSX } from "preact";
import { removeOverride } from "../actions/writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { base, mayWrite } from "../state/service.ts";
import { idOf, nameOf } from "../values/key.ts";

/** The stored overrides that the service's build leaves out. It may have no key by their name. */
export function Refused(): JSX.Element | null {
  const { keys, count } = base.value!.refused;
  if (count === 0) return null;
  return (
    <section id="left-out" class="banner warn" aria-labelledby="left-out-title">
      <h2 id="left-out-title">Stored, but left out</h2>
      <p>This build refuses these overrides. Another build may still use them.</p>
      <ul id="refused">
        {keys.map(({ path, reason }) => (
          <li key={idOf(path)}>
            <span>
              <code>{nameOf(path)}</code> {reason}
            </span>
            {mayWrite.value && (
              <ActionButton
                class="small"
                aria-label={`Remove the refused override of ${nameOf(path)}`}
                action={() => removeOverride(path)}
              >
                Remove
              </ActionButton>
            )}
          </li>
        ))}
        {count > keys.length && <li>and {count - keys.length} more</li>}
      </ul>
    </section>
  );
}
