import type { Broadcast } from "../overrides/broadcast.ts";
import { mergePatch } from "../overrides/merge-patch.ts";
import type { Overrides, Write } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { stateReader } from "../overrides/state.ts";
import type { Storage, Version } from "../storage/versions.ts";
import { readBody } from "./body.ts";
import { historyPage } from "./history-route.ts";
import { wholeNumber } from "./whole-number.ts";

const MAX_MESSAGE = 1000;

const versionResponse = ({ version, values }: Version): Response =>
  json(values, 200, { etag: `"${version}"` });

/** The handlers behind the token, by method and path. */
export function privateRoutes(
  overrides: Overrides,
  storage: Storage,
  broadcast: Broadcast,
): Record<string, (request: Request) => Promise<Response>> {
  const readState = stateReader(overrides, broadcast);

  async function write(
    request: Request,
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
    return versionResponse(
      await overrides.write({ change, message, accepts, force, checkOnly: query.has("check") }),
    );
  }

  return {
    "GET /overrides": async () => versionResponse(await overrides.sync()),
    async "PUT /overrides"(request) {
      const values = await readBody(request);
      return write(request, () => values);
    },
    async "PATCH /overrides"(request) {
      const patch = await readBody(request);
      return write(request, (current) => mergePatch(current, patch));
    },
    "GET /history": (request) => historyPage(request, storage),
    async "POST /rollback"(request) {
      const body = await readBody(request, 16_384);
      const version = wholeNumber(body.version, "version", 0);
      const [found] = version ? await storage.read(version + 1, 1) : [{ version, values: {} }];
      if (found?.version !== version) throw new Refusal(404, `The history has no version ${version}.`);
      const message = typeof body.message === "string" ? body.message : `Roll back to version ${version}`;
      return write(request, () => found.values, { message, force: true });
    },
    "GET /state": async () => json(await readState()),
  };
}
