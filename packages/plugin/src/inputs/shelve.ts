import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  ConfigError,
  mergeLayers,
  mergeTrees,
  runtimeLayer,
  type Source,
  sourceError,
  type Tree,
} from "@signalconf/core";
import { type Options, readProjectSettings, resolveSettings, shelveLayer } from "@signalconf/node";
import type { Host } from "./host.ts";
import type { Inputs } from "./inputs.ts";
import type { Plan } from "./plan.ts";
import { resolveNow } from "./planned-sources.ts";
import { environmentOf } from "./source-files.ts";

const REQUEST = `
import { json } from "node:stream/consumers";
const [url, ...args] = await json(process.stdin);
const answer = await (await import(url)).requestVariables(...args);
console.log(JSON.stringify([answer instanceof Error, answer]));`;

/** The plugin is synchronous, so another process asks. It gets the token on stdin, where `ps` does not show it. */
function requestNow(settings: object, timeout = 5000): Tree {
  const url = pathToFileURL(createRequire(import.meta.url).resolve("signalconf/internal/shelve"));
  const { stdout, status } = spawnSync(process.execPath, ["--input-type=module", "-e", REQUEST], {
    input: JSON.stringify([url, settings, timeout]),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw sourceError("source-failed", "Shelve", `the request's process ended with ${status}`);
  const [failed, answer] = JSON.parse(stdout.trim().split("\n").at(-1)!) as [boolean, ConfigError & Tree];
  if (failed) throw new ConfigError(answer.code, answer.issues);
  return answer;
}

/** `read` with what the `shelve` option adds. Public values that the build fetches join the last defaults file. */
export function withShelve(read: Inputs, plan: Plan, { shelve }: Options, host: Host): Inputs {
  if (!shelve) return read;
  const options = shelve === true ? {} : shelve;
  const files = readProjectSettings(host.root);
  // A deployed server often has no NODE_ENV.
  files.fallback.environment ??= host.mode === "development" ? "development" : "production";
  const all = environmentOf(host).variables;
  const variables = Object.fromEntries(Object.entries(all).filter(([name]) => name.startsWith("SHELVE_")));
  if (options.fetchAt !== "build") return { ...read, shelve: { options, files, variables } };

  const values = requestNow(resolveSettings(options, files, all), options.timeout);
  const defaults: Source = { name: "the defaults", built: true, load: () => read.defaults };
  const { attempted, error } = resolveNow([defaults, shelveLayer(() => values, true)]);
  if (error) throw error;
  const layer = runtimeLayer(attempted.layers);
  const last = plan.sources.findLastIndex(({ kind }) => kind === "file");
  if (last < 0 && Object.keys(layer).length)
    throw sourceError("usage", "the shelve option", "public values fetched at build need a file source");
  const inputs = read.inputs.map((input, index) =>
    index === last ? { ...input, values: mergeTrees(input.values ?? {}, layer) } : input,
  );
  const above = inputs.filter((_, index) => index > last && plan.sources[index]!.kind !== "fetch");
  const snapshot = mergeLayers([
    { name: defaults.name, values: read.snapshot },
    { name: defaults.name, values: layer },
    ...above.map((input) => ({ ...input, keepText: plan.keepText, keepDots: plan.keepDots })),
  ]);
  return { ...read, inputs, snapshot, shelve: { options, files, variables, values } };
}
