import { isObject } from "@signalconf/core";
import type { Builds } from "../builds/known-builds.ts";
import { writeWarnings } from "../builds/write-warnings.ts";
import type { Overrides } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { readBody } from "./body.ts";
import type { PrivateRoutes } from "./private-route.ts";

/** One line of `GET builds`. That with no `id` stands for all streams whose build is unknown or unnamed. */
export interface BuildEntry {
  id: string | null;
  streams: number;
  isKnown: boolean;
  isCurrent: boolean;
  /** ISO 8601. */
  firstServed?: string;
}

/** Which builds have streams open, and which of them would refuse a write. */
export function buildRoutes(
  overrides: Overrides,
  builds: Builds,
  warn: (message: string) => void,
): PrivateRoutes {
  async function list(): Promise<Response> {
    const { known, unknown } = await builds.census();
    const entries = known
      .filter(({ isCurrent, streams }) => isCurrent || streams > 0)
      .sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent) || b.firstServed - a.firstServed)
      .map(({ id, streams, isCurrent, firstServed }): BuildEntry => {
        return { id, streams, isKnown: true, isCurrent, firstServed: new Date(firstServed).toISOString() };
      });
    return json([...entries, { id: null, streams: unknown, isKnown: false, isCurrent: false }]);
  }

  async function check(request: Request): Promise<Response> {
    const { values } = await readBody(request, warn);
    if (!isObject(values))
      throw new Refusal(400, "Expected { values }, with the whole overrides as an object.");
    return json({ warnings: await writeWarnings(values, overrides, builds, warn) });
  }

  return {
    "GET /builds": { role: "read", handle: list },
    "POST /builds/check": { role: "write", handle: check },
  };
}
