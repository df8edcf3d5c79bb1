// Runs in Next's server.
import { readGlobal } from "@signalconf/core";

/**
 * The environment at run time. `NEXT_PUBLIC_` belongs to the build, though Next loads .env files again at start.
 * A prerendered page takes no public value from here, since it would outrank the deployed document for good.
 */
export function nextVariables(serverOnly: boolean): object {
  const variables = { ...readGlobal("process.env") } as Record<string, string>;
  if (variables.NEXT_PHASE === "phase-production-build" && !serverOnly) return {};
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !name.startsWith("NEXT_PUBLIC_")));
}
