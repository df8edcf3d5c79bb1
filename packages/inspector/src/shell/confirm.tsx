/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Diff } from "../parts/diff.tsx";
import { type Question, question } from "../state/question.ts";
import { serviceName } from "../state/service.ts";

function Dialog({ asked, answer }: { asked: Question; answer: (message?: string) => void }): JSX.Element {
  const { title, lines, message, warnings = [], verb = "Save" } = asked;
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const onClose = (): void =>
    answer(dialog.current!.returnValue === "yes" ? (field.current?.value ?? "") : undefined);
  return (
    <dialog
      id="confirm"
      ref={dialog}
      aria-labelledby="confirm-title"
      aria-describedby="warnings"
      onClose={onClose}
    >
      <form method="dialog">
        <h2 id="confirm-title">
          {title} {serviceName.value && <strong class="service-name">{serviceName.value}</strong>}
        </h2>
        {lines && (
          <div id="diff" role="group" aria-label="Changes" tabIndex={0}>
            <Diff lines={lines} />
          </div>
        )}
        <div id="warnings">
          {warnings.map((warning, index) => (
            <p key={index} class="banner warn">
              {warning}
            </p>
          ))}
        </div>
        {lines && (
          <div>
            <label for="message">Message for the history</label>
            <input
              id="message"
              ref={field}
              type="text"
              maxLength={1000}
              autocomplete="off"
              defaultValue={message}
              autofocus
            />
          </div>
        )}
        <div class="actions">
          <button value="yes" class={lines ? "primary" : "danger"}>
            {verb}
          </button>
          <button value="no" autofocus={!lines}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function Confirm(): JSX.Element | null {
  const asked = question.value;
  return asked ? <Dialog asked={asked} answer={asked.answer} /> : null;
}
