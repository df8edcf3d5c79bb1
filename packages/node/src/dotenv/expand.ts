/** The variables that a value may refer to, and who hears of what goes wrong. */
export interface Scope {
  valueOf: (name: string) => string | undefined;
  /** Takes what `${X:=default}` assigns. */
  assign?: (name: string, value: string) => void;
  /** Hears of a reference that gives nothing. A bare one goes unnamed, since it may be a piece of a password. */
  onUnset?: (name: string | undefined) => void;
  /** Hears of a `${X:?message}` that fails. */
  onRequired?: (name: string, message: string) => void;
  /** Hears of text that a shell reads otherwise: the rest of a sentence about the variable, with no part of its value. */
  onDoubt?: (doubt: string) => void;
  /** Runs the expansion of a default, so that the caller can bound the depth. */
  nested?: (run: () => string) => string;
}

const TOKEN = /\\\$|\$([A-Za-z_]\w*)|\$[{(]/g;
const HEAD = /([\w.]+)(:?[-+=?]|(?=\}))/y;

const UNSUPPORTED =
  "holds a ${…} that is not expanded here, and stays as it is written. Only the operators :-, :+, := and :? work, with or without the colon: write the value itself, or \\$ for a dollar sign.";
const COMMAND =
  "holds $(…), but no command is run, so it stays as it is written. Set the variable in the shell, or write \\$ for a dollar sign.";
const EMPTY =
  "uses ${X-…} or ${X+…} on an empty variable, which counts as unset here and in Vite, but not in a shell. Write :- or :+, which mean the same everywhere.";

/** The offset of each `{` that is closed, with that of its `}`. */
function bracePairs(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else if (open.length > 0) pairs.set(open.pop()!, index);
  }
  return pairs;
}

/** The value of `${name}` with an operator. `word` is what follows the operator, and `other` expands it. */
function operate(name: string, operator: string, word: string, other: () => string, scope: Scope): string {
  const value = scope.valueOf(name);
  if (value === "" && (operator === "-" || operator === "+")) scope.onDoubt?.(EMPTY);
  if (operator.endsWith("+")) return value ? other() : "";
  if (operator.endsWith("-")) return value || other();
  if (value || (value === "" && !operator.startsWith(":"))) return value;
  if (operator.endsWith("=")) {
    const assigned = other();
    scope.assign?.(name, assigned);
    return assigned;
  }
  if (operator) scope.onRequired?.(name, word);
  else scope.onUnset?.(name);
  return "";
}

/**
 * Fills `$X`, `${X}`, `${X:-default}` and `${X:+other}` as Vite does, and `${X:=default}` and `${X:?message}` as a shell
 * does; `\$` is a dollar sign. Not dotenv-expand, which cannot tell of a name that is unset.
 */
export function expand(text: string, scope: Scope): string {
  if (!text.includes("$")) return text;
  const pairs = bracePairs(text);
  const lastParenthesis = text.lastIndexOf(")");
  const { nested = (run) => run() } = scope;

  /** What a `${` at `start` gives, and where it ends. */
  function braced(start: number): [value: string, end: number] {
    const close = pairs.get(start + 1);
    HEAD.lastIndex = start + 2;
    const [head, name = "", operator = ""] = HEAD.exec(text) ?? [];
    if (close === undefined || !head) {
      scope.onDoubt?.(UNSUPPORTED);
      return ["${", start + 2];
    }
    const from = start + 2 + head.length;
    const other = (): string => nested(() => fill(from, close));
    return [operate(name, operator, text.slice(from, close), other, scope), close + 1];
  }

  function fill(from: number, to: number): string {
    const part = text.slice(from, to);
    const token = new RegExp(TOKEN);
    let result = "";
    let end = 0;
    for (let match; (match = token.exec(part)); end = token.lastIndex) {
      const [written, name] = match;
      result += part.slice(end, match.index);
      if (written === "\\$") result += "$";
      else if (written === "$(") {
        if (from + match.index < lastParenthesis) scope.onDoubt?.(COMMAND);
        result += written;
      } else if (name) {
        const value = scope.valueOf(name);
        if (value === undefined) scope.onUnset?.(undefined);
        result += value ?? "";
      } else {
        const [value, next] = braced(from + match.index);
        result += value;
        token.lastIndex = next - from;
      }
    }
    return result + part.slice(end);
  }

  return fill(0, text.length);
}
