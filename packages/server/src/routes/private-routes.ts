import type { Tokens } from "../access/tokens.ts";
import type { Builds } from "../builds/known-builds.ts";
import type { Broadcast } from "../overrides/broadcast.ts";
import type { Overrides } from "../overrides/overrides.ts";
import type { BackendStreams } from "../overrides/server-only/backend-streams.ts";
import type { Storage } from "../storage/versions.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import type { Metrics } from "../telemetry/metrics.ts";
import { backendRoutes } from "./backend-routes.ts";
import { buildRoutes } from "./build-routes.ts";
import { overrideRoutes } from "./override-routes.ts";
import type { PrivateRoutes } from "./private-route.ts";
import { statusRoutes } from "./status-routes.ts";
import { tokenRoutes } from "./token-routes.ts";

/** What the private routes work with. */
export interface RouteParts {
  /** What people call this service, such as "Production". */
  name?: string;
  tokens?: Tokens;
  overrides: Overrides;
  storage: Storage;
  broadcast: Broadcast;
  backends: BackendStreams;
  builds: Builds;
  metrics: Metrics;
  log: Log;
}

/** All that needs a token or a sign-in. */
export const privateRoutes = (parts: RouteParts): PrivateRoutes => ({
  ...buildRoutes(parts.overrides, parts.builds, warnerOf(parts.log)),
  ...overrideRoutes(parts.overrides, parts.storage, warnerOf(parts.log)),
  ...backendRoutes(parts.backends),
  ...statusRoutes(parts),
  ...tokenRoutes(parts),
});
