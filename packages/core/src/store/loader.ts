import type { Answered } from "../resolve/to-layers.ts";
import type { Answer } from "../sources/source.ts";
import { allOf, type Maybe } from "../values/maybe.ts";

/** A source, and what a store keeps of it. */
export interface Entry extends Answered {
  /** What it answered to the first load. */
  firstAnswer?: Maybe<Answer>;
  /** Whether it has pushed since the running load began. That push is newer than the load's answer. */
  hasPushed?: boolean;
}

export interface Loader {
  /** Loads every source. Calls during a load share one follow-up. */
  load: () => Promise<boolean>;
  /** The load that is waiting for a source. */
  running: () => Promise<boolean> | undefined;
  /** Whether a load is running or is to follow. */
  isBusy: () => boolean;
}

interface LoadSteps {
  /** Gives whether to load at all. */
  mayStart: () => boolean;
  /** A source has not answered at once. */
  onWaiting: () => void;
  /** All have answered. Gives whether all went well. */
  onLoaded: () => Maybe<boolean>;
}

/** Runs one load at a time, and puts its answers into `entries`. */
export function createLoader(
  entries: readonly Entry[],
  { mayStart, onWaiting, onLoaded }: LoadSteps,
): Loader {
  let running: Promise<boolean> | undefined;
  let followUp: Promise<boolean> | undefined;

  function ask(entry: Entry): Maybe<Answer> {
    const answer = entry.source.load();
    entry.firstAnswer ??= answer;
    return answer;
  }

  function finish(answers: Answer[]): Maybe<boolean> {
    running = undefined;
    for (const [position, answer] of answers.entries()) {
      const entry = entries[position]!;
      if (!entry.hasPushed) entry.answer = answer;
    }
    return onLoaded();
  }

  function start(): Promise<boolean> {
    for (const entry of entries) entry.hasPushed = false;
    const answers = mayStart() ? allOf(entries.map(ask)) : [];
    if (!(answers instanceof Promise)) return Promise.resolve(finish(answers));
    const loaded = answers.then(finish);
    running = loaded;
    onWaiting();
    return loaded;
  }

  function load(): Promise<boolean> {
    if (!running) return start();
    followUp ??= running.then(() => {
      followUp = undefined;
      return load();
    });
    return followUp;
  }

  return { load, running: () => running, isBusy: () => running !== undefined || followUp !== undefined };
}
