const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?<![[{,]\s*,)(?=\s*[\]}])`, "g");

const blank = (token: string): string => (token[0] === '"' ? token : token.replace(/[^\r\n]/g, " "));

/** JSON with spaces for its comments and trailing commas. Not jsonc-parser, which every server bundle would have to hold. */
export function plainJson(text: string): string {
  const plain = text.replace(COMMENT, blank).replace(LAST_COMMA, blank);
  return text.trim() && !plain.trim() ? "{}" : plain;
}
