import { attributeText } from "../values/html-text.ts";
import type { PageScript } from "./page-scripts.ts";

function scriptHtml({ attributes, text }: PageScript): string {
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${attributeText(value)}"`);
  return `<script ${written.join(" ")}>${text}</script>`;
}

/** Scripts as text, for a page that no component of ours renders. */
export const scriptsHtml = (scripts: PageScript[]): string => scripts.map(scriptHtml).join("");
