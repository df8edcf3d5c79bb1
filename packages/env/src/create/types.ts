import type { ConfigError } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ArkProperty } from "./ark-property.ts";

/** An object of variables, or a list of them in which the later wins. */
export type RuntimeEnv = object | readonly (object | undefined)[];

export interface EntrySettings {
  schema: StandardSchemaV1 | ArkProperty;
  runtimeEnv?: RuntimeEnv;
  sensitive?: boolean;
}

/** A variable's schema, alone or with settings of its own. */
export type EnvEntry = StandardSchemaV1 | ArkProperty | EntrySettings;

/** A schema for each variable, or one object schema for them all. */
type Entries = Readonly<Record<string, EnvEntry>> | StandardSchemaV1<object | undefined, object>;

/** Values that are taken as they are, such as the result of another library. No definition, schema or function fits. */
type PlainValues = object & { [Name in Declaring | "~standard" | "call"]?: never };

type Declaring = "server" | "client" | "shared" | "extends";

/** What `createEnv` takes. */
export interface EnvDefinition {
  /** Variables that only a server may read. */
  server?: Entries;
  /** Variables for browsers too. Each name starts with `clientPrefix`. */
  client?: Entries;
  /** Variables for both sides that need no prefix, such as `NODE_ENV`. */
  shared?: Entries;
  /** The prefix of the variables that the bundler hands to browsers. */
  clientPrefix?: string;
  /** Where the variables are read: an object, or a list in which the later wins. Default `process.env`. */
  runtimeEnv?: RuntimeEnv;
  /** Presets, other definitions, other results and plain values, whose variables this one includes. */
  extends?: readonly (EnvDefinition | Created | PlainValues)[];
  /** Default: true outside pages and web workers. */
  isServer?: boolean;
  /** A hand-written `runtimeEnv` must name every variable, and reading an undeclared one throws. */
  strict?: boolean;
  /** Empty text counts as unset for strings too, as it does for every other type. */
  emptyStringAsUndefined?: boolean;
  /** Keep an invalid value as it is, and leave a missing one out, instead of failing. */
  skipValidation?: boolean;
  /** Called before the error is thrown, to report it or throw another. */
  onValidationError?: (error: ConfigError) => void;
  /** Called before a browser's read of a server variable throws, to report it or throw another error. */
  onInvalidAccess?: (name: string) => void;
}

declare const created: unique symbol;

/** Tells a result from a definition. It exists in types only. */
export interface Created {
  readonly [created]: true;
}

type Output<Entry> = Entry extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Entry>
  : Entry extends readonly [infer Schema, infer Operator, ...unknown[]]
    ? Output<Schema> | (Operator extends "?" ? undefined : never)
    : Entry extends { schema: infer Schema }
      ? Output<Schema>
      : never;

type Section<Definition, Side extends string> =
  Definition extends Record<Side, infer Section>
    ? Section extends StandardSchemaV1
      ? StandardSchemaV1.InferOutput<Section>
      : { [Name in keyof Section]: Output<Section[Name]> }
    : unknown;

type Over<Base, Top> = Omit<Base, keyof Top> & Top;

type BaseValues<Base> = Base extends Created
  ? Omit<Base, keyof Created>
  : [keyof Base & Declaring] extends [never]
    ? keyof Base extends keyof EnvDefinition
      ? unknown
      : Base
    : Values<Base>;

type Inherited<List> = List extends readonly [...infer Earlier, infer Last]
  ? Over<Inherited<Earlier>, BaseValues<Last>>
  : unknown;

type Values<Definition> = Over<
  Definition extends { extends: infer List } ? Inherited<List> : unknown,
  Section<Definition, "server"> & Section<Definition, "client"> & Section<Definition, "shared">
>;

/** The checked variables of a definition. */
export type Env<Definition> = {
  readonly [Name in keyof Values<Definition>]: Values<Definition>[Name];
} & Created;

type PrefixOf<Definition> = Definition extends { clientPrefix: infer Prefix extends string } ? Prefix : never;

type Names<Section> = (Section extends StandardSchemaV1<infer Input, unknown>
  ? keyof NonNullable<Input>
  : keyof Section) &
  string;

type SectionOf<Definition, Side extends string> =
  Definition extends Record<Side, infer Section> ? Section : unknown;

/** Puts a message in the place of each misnamed variable and unknown option, which nothing is assignable to. */
export type Checked<Definition, Prefix extends string = PrefixOf<Definition>> = {
  client?: {
    [
      Name in Exclude<Names<SectionOf<Definition, "client">>, `${Prefix}${string}`>
    ]: `${Name} needs the client prefix`;
  };
  server?: string extends Prefix
    ? unknown
    : "" extends Prefix
      ? unknown
      : {
          [
            Name in Extract<Names<SectionOf<Definition, "server">>, `${Prefix}${string}`>
          ]: `${Name} must not have the client prefix`;
        };
} & Record<Exclude<keyof Definition, keyof EnvDefinition>, "is not an option">;
