import { changesOf, type Tree } from "@signalconf/core";
import { requireNotRemoved } from "../access/caller.ts";
import { mergePatch } from "../overrides/merge-patch.ts";
import type { Overrides, Write } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { withRuleFinished } from "../overrides/rules/finish-rule.ts";
import { allValues, NONE, type Storage, type Version } from "../storage/versions.ts";
import { readBody } from "./body.ts";
import { historyPage } from "./history-route.ts";
import type { PrivateRoutes, Visit } from "./private-route.ts";
import { previewOf } from "./rules/preview.ts";
import { wholeNumber } from "./whole-number.ts";

const MAX_MESSAGE = 1000;

const versionResponse = (version: Version): Response =>
  json(allValues(version), 200, { etag: `"${version.version}"` });

/** Reading and writing the overrides and their rules, and their history. */
export function overrideRoutes(
  overrides: Overrides,
  storage: Storage,
  warn: (message: string) => void,
): PrivateRoutes {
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
      requireNotRemoved(visit.caller);
      before = current;
      return change(current);
    }
    const written = await overrides.write({
      ...defaults,
      change: changeNoting,
      message,
      author: visit.caller.name,
      via: visit.caller.via,
      accepts,
      force,
      checkOnly,
    });
    if (!checkOnly)
      visit.onStored(
        written.version,
        changesOf(before, allValues(written)).map(({ path }) => path.join(".")),
      );
    return versionResponse(written);
  }

  async function replace(request: Request, visit: Visit): Promise<Response> {
    const values = await readBody(request, warn);
    return write(request, visit, () => values, { isWhole: true });
  }

  async function patch(request: Request, visit: Visit): Promise<Response> {
    const body = await readBody(request, warn);
    return write(request, visit, (current) => mergePatch(current, body));
  }

  async function rollBack(request: Request, visit: Visit): Promise<Response> {
    const body = await readBody(request, warn, 16_384);
    const version = wholeNumber(body.version, "version", 0);
    const [found] = version ? await storage.read(version + 1, 1) : [NONE];
    if (found?.version !== version) throw new Refusal(404, `The history has no version ${version}.`);
    const message = typeof body.message === "string" ? body.message : `Roll back to version ${version}`;
    return write(request, visit, () => allValues(found), { message, force: true, restores: found });
  }

  async function finish(request: Request, visit: Visit): Promise<Response> {
    const { name } = await readBody(request, warn, 16_384);
    if (typeof name !== "string") throw new Refusal(400, "Expected { name }, with the name of a rule.");
    // A key that only the rule has was forced in with it.
    const defaults = { message: `Finish the rule ${name}`.slice(0, MAX_MESSAGE), force: true };
    return write(request, visit, (current) => withRuleFinished(name, current, overrides), defaults);
  }

  const preview = async (request: Request): Promise<Response> =>
    json(await previewOf(await readBody(request, warn), overrides));

  return {
    "GET /overrides": { role: "read", handle: async () => versionResponse(await overrides.sync()) },
    "PUT /overrides": { role: "write", isWrite: true, handle: replace },
    "PATCH /overrides": { role: "write", isWrite: true, handle: patch },
    "GET /history": { role: "read", handle: (request) => historyPage(request, storage) },
    "POST /rollback": { role: "write", isWrite: true, handle: rollBack },
    "POST /rules/finish": { role: "write", isWrite: true, handle: finish },
    "POST /preview": { role: "read", handle: preview },
  };
}
