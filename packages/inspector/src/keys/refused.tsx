/** @jsxImportSource preact */
import type { JSX } from "preact";
import { removeOverride } from "../actions/writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { base, mayWrite } from "../state/service.ts";
import { idOf, nameOf } from "../values/key.ts";
import { isRulesPath } from "../values/rule.ts";

const labelOf = (path: string[]): string => (isRulesPath({ path }) ? "the list of rules" : nameOf(path));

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
              <code>{labelOf(path)}</code> {reason}
            </span>
            {mayWrite.value && (
              <ActionButton
                class="small"
                aria-label={`Remove the refused override of ${labelOf(path)}`}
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
