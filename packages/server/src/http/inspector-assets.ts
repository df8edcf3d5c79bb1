/** The build replaces each call with the text of that file of packages/inspector, bundled if it is a script. */
declare function inlined(file: string): string;

const STYLES = [
  inlined("styles/theme.css"),
  inlined("styles/controls.css"),
  inlined("styles/shell.css"),
  inlined("styles/keys.css"),
  inlined("styles/lists.css"),
];

/** The inspector's files, by their path below `/_signalconf`. */
export const ASSETS: Record<string, [type: string, text: string]> = {
  "/": ["text/html", inlined("inspector.html")],
  "/inspector.js": ["text/javascript", inlined("main.tsx")],
  "/inspector.css": ["text/css", STYLES.join("\n")],
};

export const ASSET_HEADERS: Record<string, string> = {
  "cache-control": "no-cache",
  "x-content-type-options": "nosniff",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; form-action 'none'; frame-ancestors 'none'",
};
