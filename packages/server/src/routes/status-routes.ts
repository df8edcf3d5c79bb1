import type { Broadcast } from "../overrides/broadcast.ts";
import type { Overrides } from "../overrides/overrides.ts";
import { json } from "../overrides/refusal.ts";
import { type State, stateReader } from "./state.ts";
import type { Storage } from "../storage/versions.ts";
import { METRICS_TYPE, type Metrics } from "../telemetry/metrics.ts";
import { polledState } from "./polled-state.ts";
import type { PrivateRoutes, Visit } from "./private-route.ts";

interface Parts {
  name?: string;
  overrides: Overrides;
  storage: Storage;
  broadcast: Broadcast;
  metrics: Metrics;
}

/** How the service is doing: for Prometheus, and for the inspector and the CLI. */
export function statusRoutes({ name, overrides, storage, broadcast, metrics }: Parts): PrivateRoutes {
  const readState = stateReader(overrides, broadcast);

  function metricsResponse(): Response {
    const text = metrics.text({
      version: overrides.version(),
      openStreams: broadcast.count(),
      refusedOverrides: overrides.refused().length,
      storageState: storage.state(),
    });
    return new Response(text, { headers: { "content-type": METRICS_TYPE, "cache-control": "no-store" } });
  }

  async function stateResponse(request: Request, { caller }: Visit): Promise<Response> {
    const state: State = {
      ...(await readState()),
      ...(storage.state() === "unreachable" && { isStale: true }),
      name,
      caller: { name: caller.name, role: caller.role, via: caller.via },
    };
    const known = new URL(request.url).searchParams.get("known");
    return json(known === null ? state : polledState(state, known));
  }

  return {
    "GET /metrics": { role: "read", handle: metricsResponse },
    "GET /state": { role: "read", handle: stateResponse },
  };
}
