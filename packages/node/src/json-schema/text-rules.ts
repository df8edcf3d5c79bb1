export type Tidying = "trim" | "toLowerCase" | "toUpperCase";
export type Pattern = Pick<RegExp, "source" | "flags">;

export interface UrlRule {
  protocol?: Pattern;
  hostname?: Pattern;
  /** Whether it must start with `http://` or `https://`. */
  needsSlashes: boolean;
}

/** What a manifest says of text beyond JSON Schema's keywords. */
export interface TextNotes {
  /** All that is done to the text before it is judged, where that is known. */
  tidying?: Tidying[];
  urls?: UrlRule[];
  words?: { list: string[]; anyCase: boolean };
}

/** The keywords that judge text, with what is known of the schema behind them. */
export interface TextRules extends TextNotes {
  pattern?: string;
  /** Each set of flags that the pattern may have. */
  flags: string[];
  format?: string;
  minLength?: number;
  maxLength?: number;
  /** Whether the schema may trim the text or change its case before it judges. */
  isUntidy: boolean;
}

/** Zod gives these a pattern, and then judges them by other means. */
const BY_PARSER = new Map<string | undefined, (text: string) => boolean>([
  ["ipv6", (text) => URL.canParse(`http://[${text}]`)],
  ["cidrv6", (text) => URL.canParse(`http://[${text.replace(/\/\d+$/, "")}]`)],
  ["base64", (text) => /^[\w+/=\s-]*$/.test(text)],
  ["base64url", (text) => /^[\w+/=\s-]*$/.test(text)],
]);

/** What every validator asks of a format, however far they differ beyond that. */
const LEAST = new Map<string | undefined, (text: string) => boolean>([
  ...BY_PARSER,
  ["uri", (text) => URL.canParse(text.trim())],
  ["email", (text) => text.includes("@")],
  ["ipv4", (text) => /^\d+(\.\d+){3}$/.test(text)],
  ["hostname", (text) => /^[^\s/:]+$/.test(text)],
]);

export const tidyForms = (text: string): string[] =>
  [text, text.trim()].flatMap((each) => [each, each.toLowerCase(), each.toUpperCase()]);

export function compiled(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

type Test = [expected: string, fits: (text: string) => boolean];

function urlTests({ protocol, hostname, needsSlashes }: UrlRule): Test[] {
  function partTest(name: "protocol" | "hostname", { source, flags }: Pattern): Test {
    const pattern = compiled(source, flags);
    const partOf = (text: string): string => new URL(text.trim())[name].replace(/:$/, "");
    return [
      `a URL whose ${name} matches /${source}/${flags}`,
      (text) => URL.canParse(text.trim()) && (!pattern || partOf(text).search(pattern) >= 0),
    ];
  }
  return [
    ["a URL that starts with http:// or https://", (text) => !needsSlashes || /^\s*https?:\/\//i.test(text)],
    ["a URL", (text) => URL.canParse(text.trim())],
    ...(protocol ? [partTest("protocol", protocol)] : []),
    ...(hostname ? [partTest("hostname", hostname)] : []),
  ];
}

const wordTest = ({ list, anyCase }: NonNullable<TextNotes["words"]>): Test => [
  `one of ${JSON.stringify(list)}`,
  (text) => list.includes(anyCase ? text.toLowerCase() : text),
];

function formsOf(text: string, { tidying, isUntidy }: TextRules): string[] {
  if (tidying) return [tidying.reduce((form, step) => form[step](), text)];
  return isUntidy ? tidyForms(text) : [text];
}

/** Gives what was expected of a text that breaks a rule. */
export function textCheck(rules: TextRules): (text: string) => string | undefined {
  const { pattern, flags, format, minLength = 0, maxLength = Infinity, urls = [], words } = rules;
  const hasPattern = pattern !== undefined && !BY_PARSER.has(format);
  const patterns = hasPattern ? flags.flatMap((each) => compiled(pattern, each) ?? []) : [];
  const tests: Test[] = [
    ...urls.flatMap(urlTests),
    ...(words ? [wordTest(words)] : []),
    // Some validators count code points, and others code units.
    [`at least ${minLength} characters`, (text) => text.length >= minLength],
    [`at most ${maxLength} characters`, (text) => [...text].length <= maxLength],
    [
      `text that matches /${pattern}/${flags.length === 1 ? flags[0] : ""}`,
      (text) => patterns.length === 0 || patterns.some((each) => text.search(each) >= 0),
    ],
    [`text in the format ${format}`, (text) => hasPattern || (LEAST.get(format)?.(text) ?? true)],
  ];
  return (text) => {
    const forms = formsOf(text, rules);
    return tests.find(([, fits]) => !forms.some(fits))?.[0];
  };
}
