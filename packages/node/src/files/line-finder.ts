import { type ConfigError, sourceError } from "@signalconf/core";

/** Gives a file and the line of an offset in it, or nothing if that is not known. It reads `text` once, on first use. */
export function lineFinder(name: string, text: string): (offset: number | undefined) => string | undefined {
  let ends: number[] | undefined;
  return (offset) => {
    if (offset === undefined) return undefined;
    ends ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (ends[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return `${name}:${low + 1}`;
  };
}

export interface Position {
  line: number;
  column: number;
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Never quotes the file, which may hold secrets. */
export const syntaxError = (name: string, { line, column }: Position, message: string): ConfigError =>
  sourceError("malformed", `${name}:${line}:${column}`, message);

/** A space that is none cannot be seen in an editor, so it is pointed out on the line of a fault. */
export function syntaxErrorIn(name: string, text: string, position: Position, message: string): ConfigError {
  const line = text.split("\n", position.line).at(-1)!;
  if (line.startsWith("```"))
    return syntaxError(name, position, "this is the fence of a Markdown code block: remove both fences");
  const hint = /[^\S \t\r]/.test(line) ? ". The line has a no-break space or its like: type a plain one" : "";
  return syntaxError(name, position, message + hint);
}

export const syntaxErrorAt = (name: string, text: string, offset: number, message: string): ConfigError =>
  syntaxErrorIn(name, text, positionAt(text, offset), message);
