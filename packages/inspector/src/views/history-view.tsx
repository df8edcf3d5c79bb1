/** @jsxImportSource preact */
import type { Version } from "@signalconf/server";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readVersions } from "../client/versions.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Progress, useAnswer } from "../parts/answer.tsx";
import { Heading } from "../parts/heading.tsx";
import { newestVersion } from "../state/service.ts";
import { type Entry, entryOf } from "../values/diff-lines.ts";
import { VersionCard } from "./version-card.tsx";

const PAGE = 20;
const LINES_AT_FIRST = 8;
const MAX_CHARACTERS = 500;

interface Listing {
  entries: Entry[];
  hasOlder: boolean;
}

async function readListing(before?: number): Promise<Listing> {
  const entries: Entry[] = [];
  let last: Version | undefined;
  // One more than is shown, to tell what the last of them changed.
  for await (const version of readVersions(PAGE + 1, before)) {
    if (last) entries.push(entryOf(last, version, MAX_CHARACTERS));
    last = version;
  }
  const hasOlder = entries.length === PAGE;
  if (last && !hasOlder) entries.push(entryOf(last, undefined, MAX_CHARACTERS));
  return { entries, hasOlder };
}

export function HistoryView(): JSX.Element {
  const newest = useAnswer(() => readListing(), [newestVersion.value]);
  // Older pages belong to the first page that they continue.
  const [extended, setExtended] = useState<Listing & { first?: Listing }>();
  const listing = extended && extended.first === newest.value ? extended : newest.value;

  async function showOlder({ entries }: Listing): Promise<void> {
    const older = await readListing(entries.at(-1)!.version);
    setExtended({ ...older, entries: [...entries, ...older.entries], first: newest.value });
  }

  return (
    <>
      <Heading title="History">
        Who changed what, newest first. A roll-back is stored as a new version.
      </Heading>
      <Progress answer={newest} />
      {listing?.entries.length === 0 && <p class="card empty">Nothing has been overridden yet.</p>}
      <ol id="history">
        {listing?.entries.map((entry) => (
          <VersionCard key={entry.version} entry={entry} atFirst={LINES_AT_FIRST} />
        ))}
      </ol>
      {listing?.hasOlder && (
        <ActionButton id="older" action={() => showOlder(listing)}>
          Show older
        </ActionButton>
      )}
    </>
  );
}
