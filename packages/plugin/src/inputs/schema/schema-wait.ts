import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { deserialize, serialize } from "node:v8";
import { forgiving, type Result, type Schema } from "../../runtime/schema-output.ts";

export interface Job {
  path: string;
  root: string;
  which: "schema" | "serverSchema";
  /** Whether to give what output there is in place of issues. */
  forgives?: boolean;
  input?: unknown;
}

const TIMEOUT_S = 60;

function runElsewhere(job: Job): Result {
  const entry = createRequire(import.meta.url).resolve("signalconf/internal/schema-process");
  const { output } = spawnSync(process.execPath, [entry], {
    input: serialize(job),
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    timeout: TIMEOUT_S * 1000,
    maxBuffer: Infinity,
  });
  const answer = output?.[3];
  return answer?.length
    ? (deserialize(answer) as Result)
    : {
        issues: [
          { message: `the asynchronous schema ended its process or gave no answer in ${TIMEOUT_S} s` },
        ],
      };
}

/** `schema`, made to answer at once. The plugin is synchronous, so a run that has to wait is repeated in another process. */
export const synchronous = (schema: Schema, job: Job, onWait?: () => void): Schema => ({
  "~standard": {
    version: 1,
    vendor: "signalconf",
    validate(input) {
      const result = (job.forgives ? forgiving(schema) : schema)["~standard"].validate(input);
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
      onWait?.();
      return runElsewhere({ ...job, input });
    },
  },
});
