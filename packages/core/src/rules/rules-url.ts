/** The URL at which a service gives a document or stream with its rules. A signed one is a file's, and takes no addition. */
export const rulesUrl = (url: string): string =>
  /[?&](rules(&|$)|[\w-]*sig(nature)?=)/i.test(url)
    ? url
    : url.replace(/#.*|$/, url.includes("?") ? "&rules" : "?rules");
