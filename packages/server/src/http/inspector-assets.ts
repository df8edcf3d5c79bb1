/** The build replaces each call with that file of packages/inspector in base64, bundled if it is a script. */
declare function inlined(file: string): string;

const textOf = (...files: string[]): string =>
  files.map((file) => Buffer.from(file, "base64").toString()).join("\n");

/** The inspector's files, by their path below `/_signalconf`. */
export const inspectorAssets = (): Record<string, [type: string, text: string]> => ({
  "/": ["text/html", textOf(inlined("inspector.html"))],
  "/inspector.js": ["text/javascript", textOf(inlined("main.tsx"))],
  "/inspector.css": [
    "text/css",
    textOf(
      inlined("styles/theme.css"),
      inlined("styles/controls.css"),
      inlined("styles/shell.css"),
      inlined("styles/keys.css"),
      inlined("styles/lists.css"),
      inlined("styles/rules.css"),
    ),
  ],
});

export const ASSET_HEADERS: Record<string, string> = {
  "cache-control": "no-cache",
  "x-content-type-options": "nosniff",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; form-action 'none'; frame-ancestors 'none'",
};
