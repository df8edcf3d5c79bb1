/** @jsxImportSource preact */
import type { JSX } from "preact";
import { rollBack } from "../actions/writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Diff } from "../parts/diff.tsx";
import { Time } from "../parts/time.tsx";
import { linkTo } from "../state/place.ts";
import { mayWrite, newestVersion } from "../state/service.ts";
import type { Entry } from "../values/diff-lines.ts";

export function VersionCard({ entry, atFirst }: { entry: Entry; atFirst?: number }): JSX.Element {
  const { version, time, message, author, lines, isOldestKept } = entry;
  const isInEffect = version === newestVersion.value;
  return (
    <li class="card version">
      <div class="entry">
        <div>
          <h2>{message || "No message"}</h2>
          <p class="soft">
            <a href={linkTo({ view: "history", version: `${version}` })}>Version {version}</a>
            {author && (
              <>
                {" by "}
                <b>{author}</b>
              </>
            )}
            {" · "}
            <Time iso={time} />
          </p>
        </div>
        {isInEffect && <span class="badge good">In effect</span>}
        {!isInEffect && mayWrite.value && (
          <ActionButton
            class="small"
            aria-label={`Roll back to version ${version}`}
            action={() => rollBack(version)}
          >
            Roll back
          </ActionButton>
        )}
      </div>
      {isOldestKept && (
        <p class="soft">No earlier version is kept. These are all the overrides of this one.</p>
      )}
      <Diff lines={lines} atFirst={atFirst} />
    </li>
  );
}
