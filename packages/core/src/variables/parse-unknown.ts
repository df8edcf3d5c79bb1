const STRING_OR_SPACE = /"[^"\\]*(\\.[^"\\]*)*"|\s+/g;

const sorted = (text: string): string => [...text].sort().join("");

/** Text for a key with no type becomes JSON only if writing that JSON again gives the same characters. */
export function parseUnknown(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    const compact = text.replace(STRING_OR_SPACE, (token) =>
      token.startsWith('"') ? JSON.stringify(JSON.parse(token)) : "",
    );
    // Sorted, because an object lists its number keys first.
    return sorted(JSON.stringify(value)) === sorted(compact) ? value : text;
  } catch {
    return text;
  }
}
