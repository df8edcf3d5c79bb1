import { stripVTControlCharacters } from "node:util";

export function print(stream: NodeJS.WriteStream, text: string): void {
  const hasColour = stream.isTTY && stream.hasColors();
  stream.write(`${hasColour ? text : stripVTControlCharacters(text)}\n`);
}

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
export const paint = (colour: keyof typeof COLOURS, text: string): string =>
  `\u001B[${COLOURS[colour]}m${text}\u001B[0m`;

/** Rows of cells in aligned columns, indented. Paint only the last cell of a row. */
export function table(rows: string[][]): string {
  const width = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, 40)), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("   ")}`.trimEnd())
    .join("\n");
}
