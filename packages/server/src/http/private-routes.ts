import { changesOf, type Tree } from "@signalconf/core";
import type { Broadcast } from "../overrides/broadcast.ts";
import { mergePatch } from "../overrides/merge-patch.ts";
import type { Overrides, Write } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { stateReader } from "../overrides/state.ts";
import type { Storage, Version } from "../storage/versions.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { METRICS_TYPE, type Metrics } from "../telemetry/metrics.ts";
import { readBody } from "./body.ts";
import type { PrivateHandler, Visit } from "./guard.ts";
import { historyPage } from "./history-route.ts";
import { wholeNumber } from "./whole-number.ts";

interface Parts {
  overrides: Overrides;
  storage: Storage;
  broadcast: Broadcast;
  metrics: Metrics;
  log: Log;
}

const MAX_MESSAGE = 1000;

const versionResponse = ({ version, values }: Version): Response =>
  json(values, 200, { etag: `"${version}"` });

/** The handlers behind the token, by method and path. */
export function privateRoutes({
  overrides,
  storage,
  broadcast,
  metrics,
  log,
}: Parts): Record<string, PrivateHandler> {
  const readState = stateReader(overrides, broadcast);
  const warn = warnerOf(log);

  async function write(
    request: Request,
    visit: Visit,
    change: Write["change"],
    defaults: Partial<Write> = {},
  ): Promise<Response> {
    const query = new URL(request.url).searchParams;
    const message = query.get("message") ?? defaults.message ?? "";
    if (message.length > MAX_MESSAGE)
      throw new Refusal(400, `Expected a message of at most ${MAX_MESSAGE} characters.`);
    const tags = request.headers
      .get("if-match")
      ?.split(",")
      .map((tag) => tag.trim().replace(/^W\/|"/g, ""));
    const accepts = tags && ((version: number): boolean => tags.includes("*") || tags.includes(`${version}`));
    const force = defaults.force ?? (query.has("force") && !/^(false|0)$/.test(query.get("force")!));
    const checkOnly = query.has("check");
    let before: Tree = {};
    function changeNoting(current: Tree): Tree {
      before = current;
      return change(current);
    }
    const written = await overrides.write({ change: changeNoting, message, accepts, force, checkOnly });
    if (!checkOnly)
      visit.onStored(
        written.version,
        changesOf(before, written.values).map(({ path }) => path.join(".")),
      );
    return versionResponse(written);
  }

  function readMetrics(): Response {
    const text = metrics.text({
      version: overrides.version(),
      openStreams: broadcast.count(),
      refusedOverrides: overrides.refused().length,
      storageState: storage.state(),
    });
    return new Response(text, { headers: { "content-type": METRICS_TYPE, "cache-control": "no-store" } });
  }

  return {
    "GET /overrides": async () => versionResponse(await overrides.sync()),
    async "PUT /overrides"(request, visit) {
      const values = await readBody(request, warn);
      return write(request, visit, () => values);
    },
    async "PATCH /overrides"(request, visit) {
      const patch = await readBody(request, warn);
      return write(request, visit, (current) => mergePatch(current, patch));
    },
    "GET /metrics": readMetrics,
    "GET /history": (request) => historyPage(request, storage),
    async "POST /rollback"(request, visit) {
      const body = await readBody(request, warn, 16_384);
      const version = wholeNumber(body.version, "version", 0);
      const [found] = version ? await storage.read(version + 1, 1) : [{ version, values: {} }];
      if (found?.version !== version) throw new Refusal(404, `The history has no version ${version}.`);
      const message = typeof body.message === "string" ? body.message : `Roll back to version ${version}`;
      return write(request, visit, () => found.values, { message, force: true });
    },
    "GET /state": async () =>
      json({ ...(await readState()), ...(storage.state() === "unreachable" && { isStale: true }) }),
  };
}
