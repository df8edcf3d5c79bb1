/**
 * Whether `name` is what a bundler's `template`, such as `assets/[name]-[hash].[ext]`, gives with a hash in it.
 * `hash` is the pattern of that bundler's hashes.
 */
export function fitsHashedTemplate(name: string, template: string, hash: string): boolean {
  const isHash = (part: string): boolean => /^\[(content)?hash(:\d+)?\]$/i.test(part);
  const parts = template.replace(/^\.\//, "").split(/(\[[\w:]+\]\/?)/);
  const patterns = parts.map((part) => {
    if (!part.startsWith("[")) return part.replace(/\W/g, "\\$&");
    const placeholder = part.replace(/\/$/, "");
    // An empty `[dir]` takes its slash with it.
    return isHash(placeholder) ? hash + part.slice(placeholder.length) : ".*";
  });
  const hasHash = parts.some((part) => isHash(part.replace(/\/$/, "")));
  return hasHash && new RegExp(`^${patterns.join("")}$`).test(name);
}
