/** A snapshot's type: `T`, read-only at every level. */
export type Snapshot<T> = T extends (...args: never[]) => unknown
  ? T
  : T extends object
    ? { readonly [K in keyof T]: Snapshot<T[K]> }
    : T;

/** Values to put over a `T`: any part of it, by nesting or by dotted keys. */
export type Overrides<T> = T extends readonly unknown[]
  ? Snapshot<T>
  : T extends object
    ? { readonly [K in keyof T]?: Overrides<T[K]> | null } & {
        readonly [path: `${string}.${string}`]: unknown;
      }
    : T;

type KeyOf<T> = unknown extends T
  ? string
  : T extends readonly unknown[]
    ? `${number}`
    : T extends object
      ? `${Extract<keyof T, string | number>}`
      : never;

type Child<T, K> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? `${K & (string | number)}` extends infer Index extends keyof T
      ? T[Index]
      : Item | undefined
    : K extends keyof T
      ? T[K]
      : K extends `${infer N extends number & keyof T}`
        ? T[N]
        : K extends number
          ? Child<T, `${K}`>
          : undefined;

// A path is checked one segment at a time, as it is typed. A union of all paths would grow with the config,
// and without end for a recursive one.
type DottedPath<T, P, Before extends string = ""> = P extends `${infer Head}.${infer Rest}`
  ? Head extends KeyOf<T>
    ? DottedPath<Child<T, Head>, Rest, `${Before}${Head}.`>
    : `${Before}${KeyOf<T>}`
  : `${Before}${Exclude<KeyOf<T>, `${string}.${string}`>}`;

type ListedPath<T, P> = P extends readonly [infer Head extends string | number, ...infer Rest]
  ? `${Head}` extends KeyOf<T>
    ? readonly [Head, ...ListedPath<Child<T, Head>, Rest>]
    : readonly [KeyOf<T>]
  : readonly [];

type NearestPaths<T, P> = P extends string ? DottedPath<T, P> : ListedPath<T, P>;

/** No argument is one. It shows `P` outside a conditional type, where a list's segments are inferred as literals. */
type Literal<P> = P & { readonly notAPath: never };

/** `P` if it is a path of `T`, else the paths that would fit in its place. */
export type PathOf<T, P> = (P extends NearestPaths<T, P> ? P : NearestPaths<T, P>) | Literal<P>;

/** The type of the value at path `P` of `T`. */
export type ValueAt<T, P> = P extends `${infer Head}.${infer Rest}`
  ? ValueAt<Child<T, Head>, Rest>
  : P extends readonly [infer Head, ...infer Rest]
    ? ValueAt<Child<T, Head>, Rest>
    : P extends readonly []
      ? Snapshot<T>
      : Snapshot<Child<T, P>>;
