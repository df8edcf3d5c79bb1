import { isError } from "@signalconf/core";
import type { LocalCopy } from "./local-copy.ts";
import { paced } from "./paced.ts";
import { createQueue } from "./queue.ts";
import { follows, isSame, restoration } from "./reconcile.ts";
import type { Status } from "./status.ts";
import { type Medium, NONE, type Storage, type StorageOptions, type Version } from "./versions.ts";

/** The least time between two probes of the medium, since anyone may ask for one. */
const PROBE_INTERVAL = 100;

/** How often to probe unasked, which finds a silent connection, a lost message and lost data. */
const HEARTBEAT = 5000;

/** Every so many heartbeats the content is read too, which finds other content under the same number. */
const BEATS_PER_READ = 3;

interface Start {
  copy?: LocalCopy;
  /** What the copy held at the start. */
  copied?: Version;
  /** Until the medium is first reached, the copy or else no version stands in for the newest. */
  mayStartDegraded?: boolean;
}

/** A storage whose newest version never goes back, whatever `medium` loses. */
export function forwardOnly(
  medium: Medium,
  status: Status,
  { onChange, log }: StorageOptions,
  { copy, copied, mayStartDegraded = false }: Start = {},
): Storage {
  /** The newest version that was seen. */
  let held = copied ?? NONE;
  /** Whether the medium has had `held` during this run. */
  let isConfirmed = false;
  /** Why nothing can be built on what the medium holds: it cannot be read, or `held` could not be stored again. */
  let obstacle: Error | undefined;
  let isLossLogged = false;
  /** One at a time, or a slow read would look like a loss. */
  const inTurn = createQueue();

  function setObstacle(error?: Error): void {
    obstacle = error;
    status.report("content", error && { state: "read-only", cause: error.message });
  }

  async function hold(version: Version): Promise<void> {
    const isNew = version !== held || !isConfirmed;
    held = version;
    isConfirmed = true;
    isLossLogged = false;
    setObstacle();
    if (isNew) await copy?.save(version);
  }

  function logLoss(found: Version, next: Version): void {
    if (isLossLogged) return;
    isLossLogged = true;
    const content = found.version === 0 ? "is empty" : `has version ${found.version}`;
    const detail = found.version < held.version ? "" : " with other values";
    log({
      level: "error",
      event: "storage",
      message: `The storage ${medium.name} lost data: it ${content}${detail}, and this instance holds version ${held.version}. Storing the values of version ${next.restores?.version} again. Check that the storage persists and evicts nothing; to go back, use rollback`,
      fields: { found: found.version, held: held.version },
    });
  }

  /** Brings `held` and the medium together. */
  async function refresh(): Promise<void> {
    // Each lost race means that another instance has stored a version, which is judged in turn.
    for (;;) {
      const [found = NONE] = await medium.read(Infinity, 1).catch((error: unknown) => {
        // An outage is reported already, and a start that fails says why itself.
        if (status.state() !== "unreachable" && (isConfirmed || mayStartDegraded))
          setObstacle(error as Error);
        throw error;
      });
      if (isSame(found, held)) return hold(held);
      if (follows(found, held)) return hold(found);
      const next = restoration(found, held, !isConfirmed);
      logLoss(found, next);
      try {
        if (await medium.put(next, found.version)) return await hold(next);
      } catch (error) {
        return setObstacle(error as Error);
      }
    }
  }

  async function newest(mayBeStale: boolean): Promise<Version> {
    try {
      await refresh();
    } catch (error) {
      if (!(mayBeStale && isError(error) && error.code === "unreachable")) throw error;
    }
    return held;
  }

  const probe = paced(async () => {
    const number = await medium.probe();
    if (number === held.version && !obstacle) return;
    const before = held;
    await inTurn(refresh);
    if (held !== before) onChange();
    if (obstacle) throw obstacle;
  }, PROBE_INTERVAL);

  let beats = 0;
  const heartbeat = setInterval(() => {
    // What fails is reported through the status.
    probe().catch(() => {});
    if (++beats % BEATS_PER_READ === 0) onChange();
  }, HEARTBEAT).unref();

  return {
    name: medium.name,
    async read(before, limit) {
      if (before !== Infinity) return medium.read(before, limit);
      const top = await inTurn(() => newest(mayStartDegraded && !isConfirmed && limit === 1));
      if (top.version === 0) return [];
      return limit > 1 ? [top, ...(await medium.read(top.version, limit - 1))] : [top];
    },
    append: (next) =>
      inTurn(async () => {
        if (!isConfirmed) await refresh();
        if (obstacle) throw obstacle;
        if (next.version !== held.version + 1 || !(await medium.put(next, held.version))) return false;
        await hold(next);
        return true;
      }),
    records: medium.records,
    state: status.state,
    probe,
    async close() {
      clearInterval(heartbeat);
      status.stop();
      await medium.close();
      await inTurn(() => {});
    },
  };
}
