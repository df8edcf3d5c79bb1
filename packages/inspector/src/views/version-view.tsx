/** @jsxImportSource preact */
import type { JSX } from "preact";
import { readVersion, versionBelow } from "../client/versions.ts";
import { Progress, useAnswer } from "../parts/answer.tsx";
import { Heading } from "../parts/heading.tsx";
import { linkTo } from "../state/place.ts";
import { type Entry, entryOf } from "../values/diff-lines.ts";
import { VersionCard } from "./version-card.tsx";

async function readEntry(version: string): Promise<Entry> {
  if (!/^\d+$/.test(version)) throw new Error(`The history has no version ${version}.`);
  return entryOf(await readVersion(Number(version)), await versionBelow(Number(version)));
}

/** One version, with its values in full. */
export function VersionView({ version }: { version: string }): JSX.Element {
  const answer = useAnswer(() => readEntry(version), [version]);
  return (
    <>
      <Heading title={`Version ${version}`}>
        <a href={linkTo({ view: "history" })}>Show the whole history</a>
      </Heading>
      <Progress answer={answer} />
      <ol id="history">{answer.value && <VersionCard entry={answer.value} />}</ol>
    </>
  );
}
