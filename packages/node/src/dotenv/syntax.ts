import { positionAt, syntaxError } from "../files/text-file.ts";

/** One assignment of a .env file, before expansion. */
export interface Assignment {
  name: string;
  value: string;
  line: number;
  /** Set where the syntax has cut the value short. */
  warning?: string;
  /** Set where the value may not be what was meant, or what other tools read. */
  doubt?: string;
}

const SKIPPED = /[^\S\n]*(?:#[^\n]*|export[^\S\n]+\w+[^\S\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([^\s=#'"]+)[^\S\n]*=([^\S\n]*)/y;
// The second reading of a double-quoted value lets it end in a backslash, as a Windows folder does.
const QUOTED = /(?:"((?:\\[^]|[^"\\])*)"(?=[^\S\n]*(?:#|\n|$))|"([^"]*)"|'([^']*)'|`([^`]*)`)([^\n]*)\n?/y;
const BARE = /([^#\n]*)([^\n]*)\n?/y;

const WINDOWS_PATH = /^(?:[A-Za-z]:|\.{1,2}|%\w+%|\\)\\/;

/** What is in doubt about the text between double quotes. */
function doubtOf(name: string, text: string, hasEscapes: boolean): string | undefined {
  // Beside a backslash that escapes nothing, `\n` is hardly meant as a line break.
  if (text.includes("\\n") && (WINDOWS_PATH.test(text) || /\\[^nrt"$]/.test(text)))
    return `${name} has \\n between double quotes, which becomes a line break. To keep the backslash, as in a Windows path, use single quotes: ${name}='…'`;
  if (hasEscapes && text.includes('\\"'))
    return `${name} has \\" between double quotes. It is read as a quote here, but Vite and Node end the value there. Put the value in another kind of quotes, with no backslashes: ${name}='…'`;
}

/**
 * Reads the syntax of Node and Vite. Not their parser or dotenv's, which skip bad lines, cut values short in
 * silence and know no line numbers.
 */
export function parseDotenv(text: string, file: string): Assignment[] {
  const assignments: Assignment[] = [];
  let offset = 0;
  let line = 1;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    offset += match?.[0].length ?? 0;
    line += (match?.[0].split("\n").length ?? 1) - 1;
    return match;
  };
  const refuse = (message: string): never => {
    throw syntaxError(file, positionAt(text, offset), message);
  };

  while (offset < text.length) {
    if (take(SKIPPED)) continue;
    const start = line;
    const head =
      take(NAME) ?? refuse("expected NAME=value: quote a value of several lines, or start a comment with #");
    const name = head[1]!;
    let value: string;
    let warning: string | undefined;
    let doubt: string | undefined;
    if (/["'`]/.test(text[offset] ?? "")) {
      const [, escaped, double, single, backtick, rest] =
        take(QUOTED) ?? refuse(`expected a closing quote for ${name}`);
      value = single ?? backtick ?? (escaped?.replaceAll('\\"', '"') ?? double!).replaceAll("\\n", "\n");
      doubt = doubtOf(name, escaped ?? double ?? "", escaped !== undefined);
      if (!/^(\s+#[^]*|\s*)$/.test(rest!))
        warning = `${name} ends at its closing quote, and the rest of the line is lost. Put the whole value in another kind of quotes: ${name}=\`…\``;
    } else {
      const [, before, comment] = take(BARE)!;
      value = before!.trim();
      if (comment && (/^#[^\s#]/.test(comment) || (before ? /\S$/.test(before) : !head[2])))
        warning = `${name} ends at "#", which starts a comment. Quote the value to keep it whole: ${name}="…#…"`;
    }
    assignments.push({ name, value, line: start, warning, doubt });
  }
  return assignments;
}
