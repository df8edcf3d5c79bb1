/**
 * Fills `$X`, `${X}`, `${X:-default}`, `${X-default}`, `${X:+other}` and `${X+other}` as Vite does; `\$` is a
 * dollar sign. Not dotenv-expand, which cannot tell of a name that is unset.
 */
export function expand(
  text: string,
  valueOf: (name: string) => string | undefined,
  onUnset: (name: string | undefined) => void,
): string {
  const token = /\\\$|\$([A-Za-z_]\w*)|\$\{/g;
  let result = "";
  let end = 0;
  for (let match; (match = token.exec(text)); end = token.lastIndex) {
    result += text.slice(end, match.index);
    if (match[0] === "\\$") result += "$";
    // A bare name goes unnamed, since it may be a piece of a password.
    else if (match[1]) result += valueOf(match[1]) ?? (onUnset(undefined), "");
    else {
      const close = closingBrace(text, token.lastIndex);
      const parts =
        close < 0 ? null : /^([\w.]+)(?:(:?[-+])([^]*))?$/.exec(text.slice(token.lastIndex, close));
      if (!parts) {
        result += match[0];
        continue;
      }
      token.lastIndex = close + 1;
      const [, name, operator, other] = parts;
      const value = valueOf(name!);
      if (!operator) result += value ?? (onUnset(name), "");
      else if (operator.endsWith("+")) result += value ? expand(other!, valueOf, onUnset) : "";
      else result += value || expand(other!, valueOf, onUnset);
    }
  }
  return result + text.slice(end);
}

function closingBrace(text: string, from: number): number {
  for (let index = from, depth = 1; index < text.length; index++) {
    if (text[index] === "{") depth++;
    else if (text[index] === "}" && !--depth) return index;
  }
  return -1;
}
