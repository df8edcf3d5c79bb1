import { randomBytes } from "node:crypto";
import type { BuildRecord } from "@signalconf/node";
import { createQueue } from "../storage/queue.ts";
import type { SideRecords } from "../storage/side-records.ts";
import {
  readReports,
  readSchema,
  readServed,
  recordText,
  type Report,
  type Served,
} from "./stored-builds.ts";

const MAX_BUILDS = 20;
const MAX_RECORD_BYTES = 2 * 1024 * 1024;

/** How often an instance looks whether its counts have changed, and how often it reports them even if not. */
const TICK = 1000;
const BEAT = 5000;

/** An instance that has missed three reports is taken for gone. */
const EXPIRY = 3 * BEAT + TICK;

/** How often `lastOpen` is renewed. A build is kept for three times that, since streams close during a restart. */
const OPEN_STAMP = 60_000;

export interface KnownBuild extends Served {
  id: string;
  streams: number;
  isCurrent: boolean;
}

export interface Census {
  /** The last to be served comes first. */
  known: KnownBuild[];
  /** The streams that name no build, or one that is not known. */
  unknown: number;
  /** Those of them that get no rules, such as all of the first release. */
  unknownWithoutRules: number;
}

/** The builds that the service has served, and their open streams over all instances. No method rejects. */
export interface Builds {
  /** While the storage fails, it has what was read last, and the counts of other instances run out. */
  census: () => Promise<Census>;
  schemaOf: (id: string) => Promise<BuildRecord | undefined>;
  /** Brings the storage and this instance up to date with each other. */
  sync: () => Promise<void>;
  /** Does so if this instance has gone over to another build. */
  noteBuild: () => void;
  close: () => Promise<void>;
}

export interface BuildsSetup {
  records: SideRecords;
  /** The build that this instance serves, if its streams name it. */
  current: () => BuildRecord | undefined;
  /** What each open stream of this instance calls its build. */
  streams: () => Iterable<string | undefined>;
  /** The same for those that get no rules. */
  streamsWithoutRules?: () => (string | undefined)[];
  warn: (message: string) => void;
}

export function trackBuilds({ records, current, streams, streamsWithoutRules, warn }: BuildsSetup): Builds {
  const instance = randomBytes(8).toString("hex");
  const inTurn = createQueue();
  let served = new Map<string, Served>();
  let others: Report[] = [];
  /** How far the storage's clock is ahead of this machine's. */
  let skew = 0;
  const now = (): number => Date.now() + skew;
  let own: { build?: BuildRecord; since: number; isStored: boolean; isTooLarge?: boolean } | undefined;
  let last = { at: 0, counts: "" };
  let hasReported = false;
  let hasWarned = false;
  let isClosed = false;

  function ownBuild(): NonNullable<typeof own> {
    const build = current();
    if (!own || own.build !== build) own = { build, since: now(), isStored: false };
    return own;
  }

  /** Only a known id becomes a key, so that made-up ones take no room. */
  function ownCounts(): Omit<Report, "time"> {
    const id = current()?.id;
    const counts = new Map(id === undefined ? [] : [[id, 0]]);
    let unknown = 0;
    const isKnown = (named?: string): named is string =>
      named !== undefined && (named === id || served.has(named));
    for (const named of streams())
      if (isKnown(named)) counts.set(named, (counts.get(named) ?? 0) + 1);
      else unknown++;
    const withoutRules = streamsWithoutRules?.().filter((named) => !isKnown(named)).length || undefined;
    return { streams: Object.fromEntries(counts), unknown, withoutRules };
  }

  const isFresh = ({ time }: Report): boolean => Math.abs(now() - time) < EXPIRY;
  const allCounts = (): Omit<Report, "time">[] => [ownCounts(), ...others.filter(isFresh)];

  async function stamp(id: string, times: Served): Promise<void> {
    await records.write("build", id, recordText(times));
    served.set(id, times);
  }

  /** Also after the storage has lost it. */
  async function storeOwnBuild(): Promise<void> {
    const mine = ownBuild();
    const { build, since } = mine;
    if (!build || mine.isTooLarge || (mine.isStored && served.has(build.id))) return;
    mine.isStored = false;
    const text = recordText(build);
    mine.isTooLarge = Buffer.byteLength(text) > MAX_RECORD_BYTES;
    if (mine.isTooLarge)
      return warn(
        "This build's public defaults and schema take more than 2 MB, so it is not remembered. After the next deploy, no write will warn of its open tabs.",
      );
    await stamp(build.id, { firstServed: since, ...served.get(build.id), lastServed: since });
    // Second, since only a build that is listed is ever dropped.
    await records.write("schema", build.id, text);
    mine.isStored = true;
  }

  async function report(): Promise<void> {
    const counts = ownCounts();
    const hasNews = counts.unknown > 0 || Object.keys(counts.streams).length > 0;
    if (records.isShared && (hasNews || hasReported)) {
      await records.write("streams", instance, recordText({ time: now(), ...counts }));
      hasReported = true;
    }
    for (const [id, times] of served)
      if (counts.streams[id] && now() - (times.lastOpen ?? 0) > OPEN_STAMP)
        await stamp(id, { ...times, lastOpen: now() });
  }

  async function dropOldBuilds(): Promise<void> {
    const inUse = new Set(allCounts().flatMap((counts) => Object.keys(counts.streams)));
    const spare = [...served]
      .filter(([id, { lastOpen = 0 }]) => !inUse.has(id) && now() - lastOpen > 3 * OPEN_STAMP)
      .sort(([, one], [, other]) => one.lastServed - other.lastServed);
    for (const [id] of spare.slice(0, Math.max(0, served.size - MAX_BUILDS))) {
      await records.remove("schema", id);
      await records.remove("build", id);
      served.delete(id);
    }
  }

  async function exchange(): Promise<void> {
    skew = (await records.now()) - Date.now();
    const [builds, reports] = await Promise.all([readServed(records), readReports(records)]);
    reports.delete(instance);
    served = builds;
    others = [...reports.values()];
    await storeOwnBuild();
    await report();
    for (const [name, each] of reports) if (!isFresh(each)) await records.remove("streams", name);
    await dropOldBuilds();
  }

  const countsText = (): string => JSON.stringify(ownCounts());

  async function syncNow(): Promise<void> {
    if (isClosed) return;
    last = { at: Date.now(), counts: countsText() };
    try {
      await exchange();
      hasWarned = false;
    } catch (error) {
      // Without a build of its own, an instance has lost nothing that the storage's own report does not tell.
      if (hasWarned || !current()) return;
      hasWarned = true;
      warn(
        `Cannot keep track of the builds in the storage, so a write may not warn of every open tab that will refuse it: ${(error as Error).message}`,
      );
    }
  }

  /** Callers share a run that has not begun, so that a slow storage gathers no queue. */
  let waiting: Promise<void> | undefined;
  const sync = (): Promise<void> =>
    (waiting ??= inTurn(() => {
      waiting = undefined;
      return syncNow();
    }));

  const timer = setInterval(() => {
    if (Date.now() - last.at >= BEAT || countsText() !== last.counts) void sync();
  }, TICK).unref();

  async function census(): Promise<Census> {
    await sync();
    const { build, since } = ownBuild();
    const all = new Map(served);
    if (build && !all.has(build.id)) all.set(build.id, { firstServed: since, lastServed: since });
    const open = new Map<string, number>();
    let unknown = 0;
    for (const counts of allCounts()) {
      unknown += counts.unknown;
      for (const [id, count] of Object.entries(counts.streams))
        if (all.has(id)) open.set(id, (open.get(id) ?? 0) + count);
        else unknown += count;
    }
    const known = [...all]
      .map(([id, times]) => ({ ...times, id, streams: open.get(id) ?? 0, isCurrent: id === build?.id }))
      .sort((one, other) => other.lastServed - one.lastServed);
    const unknownWithoutRules = allCounts().reduce((sum, { withoutRules = 0 }) => sum + withoutRules, 0);
    return { known, unknown, unknownWithoutRules };
  }

  return {
    census,
    schemaOf: async (id) =>
      id === current()?.id ? current() : readSchema(records, id).catch(() => undefined),
    sync,
    noteBuild() {
      if (own?.build !== current()) void sync();
    },
    close() {
      isClosed = true;
      clearInterval(timer);
      // If this fails, the report runs out by itself.
      return inTurn(async () => void (hasReported && (await records.remove("streams", instance)))).catch(
        () => {},
      );
    },
  };
}
