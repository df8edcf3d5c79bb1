/** Sources and schemas answer at once where they can, and a store is then ready at once. These keep that through each step. */
export type Maybe<Value> = Value | Promise<Value>;

export const after = <Value, Next>(value: Maybe<Value>, next: (value: Value) => Maybe<Next>): Maybe<Next> =>
  value instanceof Promise ? value.then(next) : next(value);

export function allOf<Value>(values: Maybe<Value>[]): Maybe<Value[]> {
  const waits = values.some((value) => value instanceof Promise);
  return waits ? Promise.all(values as Promise<Value>[]) : (values as Value[]);
}

/** Marks a promise that nobody has to wait for, so that its rejection does not end a Node process. */
export function mayGoUnheard<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

export interface Deferred<Value> {
  promise: Promise<Value>;
  resolve: (value: Value) => void;
  reject: (reason: unknown) => void;
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function deferred<Value>(): Deferred<Value> {
  let settlers!: Omit<Deferred<Value>, "promise">;
  const promise = new Promise<Value>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  return { promise: mayGoUnheard(promise), ...settlers };
}
