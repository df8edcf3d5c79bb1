const WRITE_RESULTS = ["stored", "invalid", "conflict", "denied", "failed"] as const;
const STORAGE_STATES = ["ok", "read-only", "unreachable"] as const;
/** In seconds. */
const PUSH_BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, Infinity];

export type WriteResult = (typeof WRITE_RESULTS)[number];

/** What is read at each scrape rather than counted. */
export interface Gauges {
  version: number;
  openStreams: number;
  refusedOverrides: number;
  storageState: (typeof STORAGE_STATES)[number];
}

export interface Metrics {
  countWrite: (result: WriteResult) => void;
  countWrongToken: () => void;
  timePush: (seconds: number) => void;
  /** Prometheus's text format. */
  text: (gauges: Gauges) => string;
}

export const METRICS_TYPE = "text/plain; version=0.0.4; charset=utf-8";

/** What follows the family's name, and the value. */
type Sample = [suffix: string, value: number];

function family(name: string, type: string, help: string, samples: number | Sample[]): string {
  const all: Sample[] = typeof samples === "number" ? [["", samples]] : samples;
  const lines = all.map(([suffix, value]) => `signalconf_${name}${suffix} ${value}\n`);
  return `# HELP signalconf_${name} ${help}\n# TYPE signalconf_${name} ${type}\n${lines.join("")}`;
}

export function createMetrics(): Metrics {
  const writes = new Map(WRITE_RESULTS.map((result) => [result, 0]));
  const buckets = PUSH_BUCKETS.map((limit) => ({ limit, count: 0 }));
  let pushSeconds = 0;
  let wrongTokens = 0;

  function text({ version, openStreams, refusedOverrides, storageState }: Gauges): string {
    const results = [...writes].map(([result, count]): Sample => [`{result="${result}"}`, count]);
    const states = STORAGE_STATES.map((state): Sample => [
      `{state="${state}"}`,
      Number(state === storageState),
    ]);
    const pushes: Sample[] = [
      ...buckets.map(({ limit, count }): Sample => [
        `_bucket{le="${limit < Infinity ? limit : "+Inf"}"}`,
        count,
      ]),
      ["_sum", pushSeconds],
      ["_count", buckets.at(-1)!.count],
    ];
    return [
      family("version", "gauge", "The version of the overrides in effect.", version),
      family("open_streams", "gauge", "Event streams that are open.", openStreams),
      family("writes_total", "counter", "Writes by result.", results),
      family("wrong_tokens_total", "counter", "Requests refused for their token.", wrongTokens),
      family("refused_overrides", "gauge", "Stored overrides that this build leaves out.", refusedOverrides),
      family("storage_state", "gauge", "1 for the state that the storage was last seen in.", states),
      family("push_duration_seconds", "histogram", "Time to hand a change to all open streams.", pushes),
    ].join("");
  }

  return {
    countWrite(result) {
      writes.set(result, writes.get(result)! + 1);
    },
    countWrongToken() {
      wrongTokens++;
    },
    timePush(seconds) {
      pushSeconds += seconds;
      for (const bucket of buckets) if (seconds <= bucket.limit) bucket.count++;
    },
    text,
  };
}
