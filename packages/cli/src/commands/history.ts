import { isError, overrideChanges, RULES } from "@signalconf/core";
import { withoutRules } from "@signalconf/node";
import { printable, type Version } from "@signalconf/server";
import { handBackRows, ruleRows } from "../client/rules/rule-changes.ts";
import { type Client, clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { show } from "../client/service-state.ts";
import { type Command, command, type Report, wholeNumber } from "../terminal/command.ts";
import { paint, print, table } from "../terminal/terminal.ts";

/** Up to `count` versions, newest first. One page is held at a time, and the service ends a page of large ones early. */
async function* readVersions(client: Client, count: number, before?: number): AsyncGenerator<Version> {
  for (let left = count, below = before; left > 0;) {
    const page = await client<Version[]>(
      `history?limit=${left}${below === undefined ? "" : `&before=${below}`}`,
    );
    yield* page;
    left -= page.length;
    below = page.at(-1)?.version ?? 1;
    if (below === 1) return;
  }
}

/** Prints `text`, and waits for the reader to take it. False if the reader has gone. */
function printInTurn(text: string): Promise<boolean> {
  print(process.stdout, text);
  return new Promise((resolve) => process.stdout.write("", (error) => resolve(!error)));
}

/** A token may have the name of a person. */
const authorOf = ({ author, via }: Version): string | undefined =>
  via === "token" && author !== "SIGNALCONF_TOKEN" ? `${author} (token)` : author;

/** Another person's keys, values and messages must not steer this terminal. */
function describe(stored: Version, older?: Version): string {
  const { version, time, message, values, below } = stored;
  const last = older?.values ?? {};
  const rows = overrideChanges(withoutRules(last), withoutRules(values), below).map(
    ({ kind, path, before, written }) => {
      const note = kind === "removed" && written !== undefined ? " (no override)" : "";
      return [path.join("."), `${show(before)} → ${show(written)}${note}`].map(printable);
    },
  );
  rows.push(
    ...ruleRows(last[RULES] ?? below?.[RULES], values[RULES] ?? below?.[RULES]),
    ...handBackRows(last, values),
  );
  const heading = [time, authorOf(stored), message].filter(Boolean).join("  ");
  return `${paint("bold", `${version}`)}  ${printable(heading)}\n${table(rows)}`.trimEnd();
}

/** `versions` has one more than `count`, if there is one, to tell what the last of them changed. */
async function printText(versions: AsyncIterable<Version>, count: number): Promise<Report> {
  let newer: Version | undefined;
  let seen = 0;
  for await (const version of versions) {
    if (newer && !(await printInTurn(describe(newer, version)))) return {};
    newer = version;
    seen++;
  }
  if (!newer) return { text: "Nothing has been stored yet." };
  return seen > count ? {} : { text: describe(newer) };
}

/** JSON leaves some control characters raw, and `print` would drop those. */
const indented = (data: unknown): string =>
  JSON.stringify(data, null, 2)
    .split("\n")
    .map((line) => `    ${printable(line)}`)
    .join("\n");

/** `ok` comes last, so that a failure on a later page still ends in one valid document. */
async function printJson(versions: AsyncIterable<Version>): Promise<Report> {
  let last: string | undefined;
  let outcome: object = { ok: true };
  let failed = false;
  try {
    for await (const version of versions) {
      if (!(await printInTurn(last ? `${last},` : '{\n  "versions": ['))) return { isPrinted: true };
      last = indented(version);
    }
  } catch (error) {
    if (!last) throw error;
    const { code = "usage", issues = [] } = isError(error) ? error : {};
    outcome = { ok: false, code, message: (error as Error).message, issues };
    failed = true;
  }
  if (!last) return { data: { ok: true, versions: [] } };
  await printInTurn(`${last}\n  ],${JSON.stringify({ ...outcome, warnings: [] }, null, 2).slice(1)}`);
  return { isPrinted: true, failed };
}

export const historyCommand: Command = command({
  name: "history",
  description: "List the versions of a running service's overrides, newest first",
  example: "signalconf history --limit 5",
  args: {
    limit: { type: "string", valueHint: "N", default: "20", description: "How many to list, up to 999" },
    before: { type: "string", valueHint: "N", description: "List only versions below this one" },
    ...SERVICE_FLAGS,
  },
  run({ limit, before, url, json }) {
    const count = Math.min(wholeNumber(limit, "--limit"), 999);
    const below = before ? wholeNumber(before, "--before") : undefined;
    const client = clientOf(url);
    return json
      ? printJson(readVersions(client, count, below))
      : printText(readVersions(client, count + 1, below), count);
  },
});
