/** A schema answers at once where it can, and a store is then ready at once. These keep that through each step. */
export type Maybe<Value> = Value | Promise<Value>;

export const after = <Value, Next>(value: Maybe<Value>, next: (value: Value) => Maybe<Next>): Maybe<Next> =>
  value instanceof Promise ? value.then(next) : next(value);

export const allOf = <Value>(values: Maybe<Value>[]): Maybe<Value[]> =>
  values.some((value) => value instanceof Promise)
    ? Promise.all(values.map((value) => Promise.resolve(value)))
    : (values as Value[]);
