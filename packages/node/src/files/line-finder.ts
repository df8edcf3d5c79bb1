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

/** The error for a fault at `offset`. A space that is none cannot be seen in an editor, so it is pointed out. */
export function syntaxErrorAt(name: string, text: string, offset: number, message: string): ConfigError {
  const position = positionAt(text, offset);
  const line = text.slice(offset - position.column + 1).split("\n", 1)[0]!;
  const hint = /[^\S \t\r]/.test(line) ? ". The line has a no-break space or its like: type a plain one" : "";
  return syntaxError(name, position, message + hint);
}
