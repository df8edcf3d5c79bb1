// Runs in Next's server.
import { type Checks, readGlobal } from "@signalconf/core";
import { forgivingChecks } from "../schema-output.ts";

export const isBuilding = (): boolean =>
  readGlobal("process.env.NEXT_PHASE") === ("phase-production-build" as unknown);

/** `next build` runs server modules, before the deployment has set its keys. The plugin has checked all the others. */
export const nextChecks = (checks: Checks): Checks => (isBuilding() ? forgivingChecks(checks) : checks);

/**
 * The environment at run time. `NEXT_PUBLIC_` belongs to the build, though Next loads .env files again at start.
 * A prerendered page takes no public value from here, since it would outrank the deployed document for good.
 */
export function nextVariables(serverOnly: boolean): object {
  const variables = { ...readGlobal("process.env") } as Record<string, string>;
  if (isBuilding() && !serverOnly) return {};
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !name.startsWith("NEXT_PUBLIC_")));
}
