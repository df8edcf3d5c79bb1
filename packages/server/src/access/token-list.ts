import { createHash, randomBytes } from "node:crypto";
import { isObject, sourceError, type Tree } from "@signalconf/core";
import type { Role } from "./caller.ts";

/** A named token, as an admin sees it. */
export interface TokenInfo {
  name: string;
  role: Role;
  /** ISO 8601. */
  created: string;
  createdBy: string;
}

export interface StoredToken extends TokenInfo {
  digest: string;
}

/** The `values` of a version in the tokens' storage. */
export interface TokenList {
  tokens: StoredToken[];
  /** The digests of the tokens that were removed last, oldest first. */
  removed: string[];
}

/** The prefix tells it from the service's own token and from a proxy's, and lets a secret scanner find it. */
export const makeToken = (): string => `sct_${randomBytes(24).toString("hex")}`;

export const isNamedToken = (text: string): boolean => /^sct_[\da-f]{48}$/.test(text);

/** A named token is 192 random bits, so a slow hash would add nothing. */
export const digestOf = (token: string): string => createHash("sha256").update(token).digest("hex");

const FIELDS = ["name", "role", "created", "createdBy", "digest"];

const isStoredToken = (value: unknown): value is StoredToken =>
  isObject(value) && FIELDS.every((field) => typeof value[field] === "string");

const isText = (value: unknown): value is string => typeof value === "string";

export function toTokenList({ tokens = [], removed = [] }: Tree, where: string): TokenList {
  if (Array.isArray(tokens) && tokens.every(isStoredToken) && Array.isArray(removed) && removed.every(isText))
    return { tokens, removed };
  throw sourceError("malformed", where, "the list of tokens is damaged: restore it from a backup");
}
