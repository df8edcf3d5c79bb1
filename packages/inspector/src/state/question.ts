import { type Signal, signal } from "@preact/signals";
import type { DiffLine } from "../values/text.ts";

/** What the dialog asks the user to confirm. */
export interface Question {
  title: string;
  /** The changes to save. With them it also asks for a message. */
  lines?: DiffLine[];
  message?: string;
  warnings?: string[];
  /** The label of the button that confirms. */
  verb?: string;
}

export const question: Signal<(Question & { answer: (message?: string) => void }) | undefined> = signal();

/** Gives the message to save with, or `undefined` if the user backs out. */
export function ask(asked: Question): Promise<string | undefined> {
  return new Promise((resolve) => {
    function answer(message?: string): void {
      question.value = undefined;
      resolve(message);
    }
    question.value = { ...asked, answer };
  });
}
