import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Field, FieldOptions } from "./field-schema.ts";

/** Inclusive bounds: of a number, of a string's length, or of the number of items. */
export interface Bounds {
  min?: number;
  max?: number;
}

export interface TextOptions extends Bounds {
  pattern?: RegExp;
}

type Absent<Options> = Options extends { default: NonNullable<unknown> | null }
  ? never
  : Options extends { optional: false; requiredIn?: undefined }
    ? never
    : Options extends { optional: boolean } | { requiredIn: readonly string[] }
      ? undefined
      : never;

type FieldOf<Value, Options, Input = Value> = Field<
  Input | (Options extends { default: unknown } ? undefined : Absent<Options>),
  (Options extends { transform: (value: never) => infer Output } ? Awaited<Output> : Value) | Absent<Options>
>;

type Known<Options, All> = Options & Record<Exclude<keyof Options, keyof All>, never>;

type Maker<Value, Extra = unknown> = <
  Options extends FieldOptions<Value> & Extra = FieldOptions<Value> & Extra,
>(
  options?: Known<Options, FieldOptions<Value> & Extra>,
) => FieldOf<Value, Options>;

type In<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;
type Out<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>;
type Shape = Record<string, StandardSchemaV1>;
type Outputs<Fields extends Shape> = { -readonly [Key in keyof Fields]: Out<Fields[Key]> };
type Inputs<Fields extends Shape> = { [Key in keyof Fields]?: In<Fields[Key]> };

export interface Fields {
  /** Any text, the empty one too. `min` and `max` bound its length. */
  string: Maker<string, TextOptions>;
  /** A finite number. */
  number: Maker<number, Bounds & { integer?: boolean }>;
  /** From text: true/false, 1/0, yes/no or on/off. */
  boolean: Maker<boolean>;
  /** A whole number from 1 to 65535. `min: 0` admits the port that the system picks. */
  port: Maker<number, Bounds>;
  /** A host name or an IP address. */
  host: Maker<string, TextOptions>;
  /** An absolute URL, kept as text. */
  url: Maker<string, TextOptions & { protocols?: readonly string[] }>;
  /** An email address. */
  email: Maker<string, TextOptions>;
  /** An IP address. */
  ip: Maker<string, TextOptions & { version?: 4 | 6 }>;
  /** One of `values`. */
  enum: <
    const Value extends string | number,
    Options extends FieldOptions<NoInfer<Value>> = FieldOptions<Value>,
  >(
    values: readonly Value[],
    options?: Options,
  ) => FieldOf<Value, Options>;
  /** Any JSON value, or one that `schema` accepts. */
  json: {
    <Schema extends StandardSchemaV1, Options extends FieldOptions<Out<Schema>, In<Schema>> = object>(
      schema: Schema,
      options?: Options,
    ): FieldOf<Out<Schema>, Options, In<Schema>>;
  } & Maker<unknown>;
  /** From text: a JSON array or comma-separated items. They are strings unless `item` says otherwise. */
  list: {
    <
      Item extends StandardSchemaV1,
      Options extends FieldOptions<Out<Item>[], readonly In<Item>[]> & Bounds = Bounds,
    >(
      item: Item,
      options?: Options,
    ): FieldOf<Out<Item>[], Options, In<Item>[]>;
  } & Maker<string[], Bounds>;
  /** An object of schemas. Other keys are left out. */
  object: <Of extends Shape, Options extends FieldOptions<Outputs<Of>, Inputs<Of>> = object>(
    shape: Of,
    options?: Options,
  ) => FieldOf<Outputs<Of>, Options, Inputs<Of>>;
}
