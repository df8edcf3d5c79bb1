/** Enter opens the review, except where it has a job of its own. There it takes Ctrl or Cmd. */
export function asksForReview({ target, key, isComposing, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const isInLine = target instanceof HTMLInputElement && !["color", "datetime-local"].includes(target.type);
  return key === "Enter" && !isComposing && (isInLine || ctrlKey || metaKey);
}
