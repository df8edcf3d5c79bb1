const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const LABEL = /^(?!-)[\w-]{1,63}(?<!-)$/;

export function parseUrl(text: string): URL | undefined {
  try {
    // The parser drops white space, which the value itself would keep.
    return /\s/.test(text) ? undefined : new URL(text);
  } catch {
    return undefined;
  }
}

export const isIpv4 = (text: string): boolean =>
  text.split(".").length === 4 && text.split(".").every((part) => OCTET.test(part));

export const isIpv6 = (text: string): boolean => /^[\da-f:.]+$/i.test(text) && !!parseUrl(`http://[${text}]`);

/** Underscores pass, since container names have them. A last label of digits is a mistyped address. */
export function isHostName(text: string): boolean {
  const labels = text.replace(/\.$/, "").split(".");
  return text.length < 255 && labels.every((label) => LABEL.test(label)) && /\D/.test(labels.at(-1)!);
}

export function isEmail(text: string): boolean {
  const domain = /^[^\s@<>,;]+@([^@]+\.[^@.]+)$/.exec(text)?.[1];
  return !!domain && isHostName(domain);
}

/** `localhost:3000` parses as a URL with the scheme `localhost`, and is never meant as one. */
export const isUrl = (text: string): boolean => !!parseUrl(text) && !/^[^:]+:\d+(\/|$)/.test(text);
