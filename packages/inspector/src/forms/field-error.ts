/** What is wrong with one field of the rule's form, which `field` names. */
export class FieldError extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

let rows = 0;

/** Names a row's field, whatever its place in the list. */
export const newId = (): string => `row-${++rows}`;
