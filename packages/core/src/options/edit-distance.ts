/** The number of edits from `a` to `b`, or `limit` as soon as it cannot be less. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return limit;
  const row = [0];
  for (let j = 1; j <= b.length; j++) row.push(j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = i;
    let least = (row[0] = i + 1);
    for (let j = 0; j < b.length; j++) {
      const edits = Math.min(diagonal + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, row[j]! + 1);
      diagonal = row[j + 1]!;
      row[j + 1] = edits;
      least = Math.min(least, edits);
    }
    if (least >= limit) return limit;
  }
  return row[b.length]!;
}
