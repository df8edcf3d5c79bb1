/** Gives a function for a template to call. The count is not reactive, or counting would cause a render. */
export function useRenderCount() {
  let count = 0;
  return () => ++count;
}
