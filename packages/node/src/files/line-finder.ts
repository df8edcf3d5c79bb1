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
