/** @jsxImportSource preact */
import type { BuildEntry } from "@signalconf/server";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { call } from "../client/call.ts";
import { Progress, useAnswer } from "../parts/answer.tsx";
import { Heading } from "../parts/heading.tsx";
import { Time } from "../parts/time.tsx";
import { plural } from "../values/text.ts";

const INTERVAL = 5000;

function BuildRow({ build, total }: { build: BuildEntry; total: number }): JSX.Element {
  const { id, streams, isKnown, isCurrent, firstServed } = build;
  return (
    <li class="entry">
      <div>
        <h2>
          {id === null ? "Unknown builds" : <code>{id}</code>}{" "}
          {isCurrent && <span class="badge good">Current</span>}
        </h2>
        <p class="soft">
          {firstServed && (
            <>
              First served <Time iso={firstServed} />
            </>
          )}
          {!isKnown && "The service does not have their schema, so a review cannot warn of them."}
        </p>
      </div>
      <div class="share">
        <span>{plural(streams, "open stream")}</span>
        <progress value={streams} max={total || 1} aria-hidden="true" />
      </div>
    </li>
  );
}

export function BuildsView(): JSX.Element {
  const answer = useAnswer(() => call<BuildEntry[]>("builds"), []);
  // From the last answer on, so that a slow one is not overtaken for ever.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || answer.reload(), INTERVAL);
    return () => clearInterval(timer);
  }, [answer.value]);
  const builds = answer.value?.filter(({ isCurrent, streams }) => isCurrent || streams > 0) ?? [];
  const total = builds.reduce((sum, { streams }) => sum + streams, 0);
  return (
    <>
      <Heading title="Builds">
        The builds that open tabs are running, over all instances. The review warns if one would refuse a
        value.
      </Heading>
      <Progress answer={answer} />
      {answer.value && builds.length === 0 && <p class="card empty">No build has a stream open.</p>}
      <ul id="builds" class="card rows">
        {builds.map((build) => (
          <BuildRow key={build.id} build={build} total={total} />
        ))}
      </ul>
    </>
  );
}
