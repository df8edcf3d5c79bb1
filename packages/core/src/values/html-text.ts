/** JSON for a `<script>`. `<` could end it or open a comment, and HTML parsers rewrite line ends, which JSON escapes itself. */
export const scriptText = (values: unknown): string => JSON.stringify(values).replaceAll("<", "\\u003c");

/** Text for an attribute in double quotes. */
export const attributeText = (text: string): string =>
  text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
