/** The whole snapshot that a server left in the page, for a bundle that has no pipeline to merge a part. */
export const pageSnapshot = (selector: string): unknown =>
  JSON.parse((globalThis.document as Document | undefined)?.querySelector(selector)?.textContent || "null");
