import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  changesOf,
  type ConfigError,
  isEqual,
  MAX_BYTES,
  once,
  resolveOnce,
  runtimeLayer,
  schemaCheck,
  sourceError,
  type Tree,
  valueAt,
  withRules,
} from "@signalconf/core";
import { type Deployment, type DeploymentOptions, openDeployment } from "../deploy/deployment.ts";
import { type EmitRecord, recordPath } from "../deploy/emit-record.ts";
import { SERVER_COMPONENTS } from "../deploy/manifest.ts";
import { inlinedOf } from "../deploy/page-base.ts";
import type { ReplaceError } from "../files/replace-files.ts";
import { withoutRules } from "../rules/rule-layers.ts";
import { ignoredRules, issueWarning } from "../rules/unread-rules.ts";
import { filesBelow } from "./files-below.ts";
import { inlinedPage } from "./page-bytes.ts";
import { ruleWarnings } from "./rule-warnings.ts";
import { refuseServerBuild, serverBeside } from "./server-beside.ts";
import { mayBeWorker, renewRevisions, serviceWorkerIn, workerWarning } from "./service-worker.ts";
import { type Contents, writeOutput } from "./write-output.ts";

export interface EmitOptions extends DeploymentOptions {
  /** The URL under which the folder is served, for a build whose own base is on another host. */
  base?: string;
}

export interface EmitResult {
  checkedWith: string;
  /** Each key of the written document, and where its value came from. */
  keys: { path: string; value: unknown; source: string }[];
  /** The files that changed, from the folder. */
  written: string[];
}

const json = (value: unknown): Buffer => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

function keysOf({ document, environment }: Deployment, values: Tree): EmitResult["keys"] {
  return changesOf({}, values).map(({ path }) => ({
    path: path.join("."),
    value: valueAt(values, path),
    source: environment.locate!(path) ?? document.locate!(path) ?? document.name,
  }));
}

/** The service workers among `names`, with revisions that follow `contents`. */
function renewedWorkers(
  { built }: Deployment,
  { folder, warn }: EmitOptions,
  names: string[],
  contents: Contents,
): Contents {
  const [files, hashed] = [new Set([...names, built.document.file]), new Set(built.hashed)];
  const site = {
    basePath: built.basePath ?? "/",
    documentFile: built.document.file,
    has: (name: string) => files.has(name),
    contentOf: (name: string) => contents.get(resolve(folder, name)),
  };
  const renewed: Contents = new Map();
  for (const name of names.filter((each) => mayBeWorker(each) && !hashed.has(each))) {
    const worker = serviceWorkerIn(name, readFileSync(resolve(folder, name)));
    if (!worker) continue;
    renewed.set(resolve(folder, name), renewRevisions(worker, site));
    const warning = workerWarning(worker, site);
    if (warning) warn(warning);
  }
  return renewed;
}

/** The bytes of a document that cannot be replaced, if browsers read `values` from it as it is. */
function mountedDocument({ cause }: ConfigError, path: string, values: Tree): Buffer | undefined {
  if ((cause as ReplaceError | undefined)?.target !== path) return undefined;
  try {
    const bytes = readFileSync(path);
    return isEqual(JSON.parse(bytes.toString()), values) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Checks a built folder's document with the environment, writes the result and inlines it in the pages. Invalid input changes no file. */
export async function emit(options: EmitOptions): Promise<EmitResult> {
  const { folder } = options;
  refuseServerBuild(folder);
  const warn = once(options.warn);
  const deployment = openDeployment({ ...options, refusesPrivate: true });
  const { documentPath, built } = deployment;
  const check = schemaCheck(deployment.checks);
  const { attempted, error, answers } = await resolveOnce(
    deployment.sources,
    built.rules ? withRules(check) : check,
  );
  if (error) throw error;

  const deployed = attempted.layers.filter((layer) => !layer.built);
  const ignored = built.rules ? [] : ignoredRules(deployed, "give the plugin rules: true, and build again");
  for (const issue of ignored) warn(issueWarning(issue));
  if (built.rules) for (const warning of await ruleWarnings(attempted, check)) warn(warning);
  // A build of the first release would take `$rules` for config.
  const all = runtimeLayer(attempted.layers);
  const values = built.rules ? all : withoutRules(all);
  const text = json(values);
  if (text.length > MAX_BYTES) throw sourceError("too-large", built.document.file, "expected at most 5 MB");
  const base = answers.find(({ source }) => source === deployment.document)!.answer as Tree;
  const record: EmitRecord = { version: 1, base, written: values };
  const contents: Contents = new Map([
    [recordPath(documentPath), isEqual(base, values) ? undefined : json(record)],
    [documentPath, text],
  ]);
  const inlined = inlinedOf(built, options);
  const names = filesBelow(folder);
  for (const name of names.filter((each) => /\.html?$/i.test(each))) {
    const page = inlinedPage(readFileSync(resolve(folder, name)), inlined, values);
    if (page) contents.set(resolve(folder, name), page);
  }

  function write(): string[] {
    // Workers go last, so that none is installed while a file that it names is still the old one.
    const workers = renewedWorkers(deployment, { ...options, warn }, names, contents);
    return writeOutput(new Map([...contents, ...workers]), folder, documentPath);
  }
  let written: string[];
  try {
    written = write();
  } catch (failure) {
    const mounted = mountedDocument(failure as ConfigError, documentPath, values);
    if (!mounted) throw failure;
    contents.set(documentPath, mounted);
    written = write();
  }
  if (built.serverComponents) warn(SERVER_COMPONENTS);
  const server = written.length > 0 && serverBeside(folder);
  if (server)
    warn(`The server in ${server} reads ${built.document.file} when it starts: restart it if it runs.`);
  return { checkedWith: deployment.checkedWith, keys: keysOf(deployment, values), written };
}
