const QUOTED = /^("[^"]*"|'[^']*'|"[{[][^]*[}\]]")\r?$/;
const QUOTED_ITEMS = /^(["'])[^"']*\1\s*,[^]*\1\r?$/;

/**
 * A warning of what the way into the environment has left in a variable's text. It never holds the text.
 * `type` is a sample of what the text becomes. Only a string keeps its line end.
 */
export function leftoverWarning(variable: string, text: unknown, type: unknown): string | undefined {
  if (typeof text !== "string") return;
  if (QUOTED.test(text) || (Array.isArray(type) && QUOTED_ITEMS.test(text)))
    return `${variable} has quotes around its value, and they count as part of it. Unless you mean them, remove them where it is set: docker run --env-file and cmd.exe keep quotes.`;
  if (/^\$(\{\w+\}|\(\w+\))\r?$/.test(text))
    return `${variable} holds a reference to another variable, which nothing has filled in. Give it the value itself: docker run --env-file expands nothing, and Kubernetes only the variables listed before it.`;
  if (type != null && typeof type !== "string") return;
  if (text.endsWith("\r"))
    return `${variable} ends in a carriage return, which counts as part of its value. Save the file that sets it with LF line ends.`;
  // Text of several lines, such as a certificate, rightly ends in one.
  if (/^[^\n]+\n\s*$/.test(text))
    return `${variable} ends in a line break, which counts as part of its value. Write it with none, as printf %s does.`;
}

/** The same for the file that a `NAME_FILE` variable names. A space at its end is hard to see, and seldom meant. */
export function fileLeftoverWarning(variable: string, text: unknown, type: unknown): string | undefined {
  const subject = `The file of ${variable}`;
  const endsInSpace = typeof text === "string" && typeof (type ?? "") === "string" && /[ \t]$/.test(text);
  const spaceWarning = `${subject} ends in a space, which counts as part of its value. Unless you mean it, remove it.`;
  return leftoverWarning(subject, text, type) ?? (endsInSpace ? spaceWarning : undefined);
}
