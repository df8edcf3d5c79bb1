import {
  type ExplainEntry,
  explainer,
  isScalar,
  kindOf,
  leafPaths,
  mergeLayers,
  mergeTrees,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { schemaLookup } from "@signalconf/node";
import type { Broadcast } from "../overrides/broadcast.ts";
import { mergePatch } from "../overrides/merge-patch.ts";
import type { Overrides, Write } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import type { Storage, Version } from "../storage/versions.ts";
import { readBody } from "./body.ts";

/** What the inspector and the CLI show. */
export interface State {
  version: number;
  overrides: Tree;
  clients: number;
  /** Why the newest input is not in effect, if it is not. */
  error: string | null;
  /** `value` is before any schema, as it is written. For a key that no source sets it is the schema's default, if any. */
  keys: { path: string[]; type: string; value?: unknown; sources: ExplainEntry[] }[];
}

const PAGE = 50;
const MAX_PAGE = 1000;
const MAX_MESSAGE = 1000;

function wholeNumber(value: unknown, name: string, least: number): number {
  const number = typeof value === "string" && /^\d+$/.test(value) ? +value : value;
  if (Number.isSafeInteger(number) && (number as number) >= least) return number as number;
  throw new Refusal(400, `Expected ${name} to be a whole number of at least ${least}.`);
}

const versionResponse = ({ version, values }: Version): Response =>
  json(values, 200, { etag: `"${version}"` });

/** The handlers behind the token, by method and path. */
export function privateRoutes(
  overrides: Overrides,
  storage: Storage,
  broadcast: Broadcast,
): Record<string, (request: Request) => Promise<Response>> {
  const { store } = overrides;
  /** Made on first use, since the inspector polls and most services never show it. */
  let lookup: ReturnType<typeof schemaLookup> | undefined;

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

  function keys(): State["keys"] {
    const { layers, merged, snapshot } = store.resolved.peek()!;
    const defaults = mergeLayers(layers.slice(0, 1));
    const types = store.check?.schemaTypes?.complete(defaults) ?? defaults;
    const explainPath = explainer(layers);
    const schemaAt = (lookup ??= schemaLookup(store.check?.checks?.schema));
    return leafPaths(mergeTrees(types, merged)).map((path) => {
      const sample = valueAt(types, path) ?? null;
      const written = valueAt(merged, path);
      const given = valueAt(snapshot, path);
      // Not every library states its defaults in a JSON Schema.
      const own = schemaAt(path)?.default ?? (written === undefined && isScalar(given) ? given : undefined);
      const sources = explainPath(path);
      if (own !== undefined && valueAt(defaults, path) === undefined)
        sources.unshift({ source: "the schema", value: own, won: !sources[0] });
      return {
        path,
        type: sample === null ? "any" : kindOf(sample),
        value: written === undefined ? own : written,
        sources,
      };
    });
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
    async "GET /history"(request) {
      const query = new URL(request.url).searchParams;
      const limit = Math.min(wholeNumber(query.get("limit") ?? PAGE, "limit", 1), MAX_PAGE);
      const before = query.has("before") ? wholeNumber(query.get("before"), "before", 1) : Infinity;
      const found = await storage.read(before, limit + 1);
      const next = found[limit] && {
        link: `<history?limit=${limit}&before=${found[limit - 1]!.version}>; rel="next"`,
      };
      return json(found.slice(0, limit), 200, next);
    },
    async "POST /rollback"(request) {
      const body = await readBody(request, 16_384);
      const version = wholeNumber(body.version, "version", 0);
      const [found] = version ? await storage.read(version + 1, 1) : [{ version, values: {} }];
      if (found?.version !== version) throw new Refusal(404, `The history has no version ${version}.`);
      const message = typeof body.message === "string" ? body.message : `Roll back to version ${version}`;
      return write(request, () => found.values, { message, force: true });
    },
    async "GET /state"() {
      const { version, values } = await overrides.sync();
      const error = store.status.peek().error?.message ?? null;
      return json({
        version,
        overrides: values,
        clients: broadcast.count(),
        error,
        keys: keys(),
      } satisfies State);
    },
  };
}
