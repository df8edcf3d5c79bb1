/** The whole snapshot that a server left in the page, for a bundle that has no pipeline to merge a part. */
export function pageSnapshot(selector: string): unknown {
  const page = globalThis.document as Document | undefined;
  return JSON.parse(page?.querySelector(selector)?.textContent || "null");
}
