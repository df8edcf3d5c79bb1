import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { sourceError, type Tree } from "@signalconf/core";
import { candidates, displayName, isFile, readOptions } from "@signalconf/node";
import { guessHost, type Host, svelteKitPath, writeProjectTypes } from "@signalconf/plugin";
import { type App, NODE, typesFolder } from "./detect.ts";
import { hasPlugin, linesToAdd, newConfig, withPlugin } from "./edit.ts";
import { type Offer, offerFromEnv } from "./env.ts";
import { exampleCode, examplePath } from "./node-example.ts";
import { SETUPS } from "./setups/index.ts";
import { exported, type Node, objectOf, parseProgram, stringsOf, valueOf } from "./syntax.ts";
import { checkWorkflow } from "./workflow.ts";

export interface Outcome {
  files: { path: string; action: "created" | "edited" | "kept" }[];
  /** What the user must add to the bundler's config. */
  linesToAdd: string[];
  /** What the user must add to other files. */
  byHand: { path: string; lines: string[] }[];
  /** The key of each variable that was copied, or that could have been. */
  copied: Record<string, string>;
  offered: Record<string, string>;
  /** A key of the defaults, for a first line of code. */
  key?: string;
  /** The program that shows `loadConfig`, in a project with no bundler. */
  example?: string;
}

export interface InitOptions {
  ci: boolean;
  accepts: (offer: Offer) => Promise<boolean>;
  warn: (message: string) => void;
}

/** Where the plugin will look, as far as the config file says it in plain strings. */
function hostOf(cwd: string, { tool }: App, text: string, warn: InitOptions["warn"]): Host {
  const program = ["vite", "farm", "rsbuild"].includes(tool.entry) ? parseProgram(text) : undefined;
  const config = program && objectOf(exported(program, text), program.body, text);
  function setting(name: string): string[] | undefined {
    let value: Node | false | undefined = config;
    for (const key of name.split("."))
      if (value) value = value.type === "ObjectExpression" ? valueOf(value, key) : value;
    if (value && !stringsOf(value))
      warn(`${name} is not a plain string in the config file, so init assumes its default.`);
    return stringsOf(value);
  }
  const root = resolve(cwd, setting("root")?.[0] ?? ".");
  const usual = guessHost(cwd, undefined, warn);
  // Rsbuild's .env files stay in the working directory when its root moves.
  if (tool.name === "Rsbuild")
    return { ...usual, root, publicDir: resolve(root, setting("server.publicDir.name")?.[0] ?? "public") };
  return {
    ...usual,
    root,
    envDir: resolve(root, setting("envDir")?.[0] ?? "."),
    publicDir: resolve(root, setting("publicDir")?.[0] ?? relative(cwd, usual.publicDir!)),
    prefixes: setting("envPrefix") ?? usual.prefixes,
  };
}

/** SvelteKit's tsconfig extends one that it generates, which includes the source folder alone. */
const typesFolderOf = ({ tool }: App, root: string): string =>
  tool.name === "SvelteKit"
    ? `${displayName(root, svelteKitPath(root, "src") ?? join(root, "src"))}/`
    : typesFolder(root);

export async function runInit(cwd: string, app: App, { ci, accepts, warn }: InitOptions): Promise<Outcome> {
  const { tool, configFile } = app;
  const outcome: Outcome = { files: [], linesToAdd: [], byHand: [], copied: {}, offered: {} };
  function note(path: string, action: Outcome["files"][number]["action"]): void {
    outcome.files.push({ path: displayName(cwd, path), action });
  }
  function write(path: string, text: string, flag: "w" | "wx"): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag });
    } catch (cause) {
      const message = `cannot write (${(cause as NodeJS.ErrnoException).code}): make its folder writable and run init again`;
      throw sourceError("usage", displayName(cwd, path), message, { cause });
    }
    note(path, flag === "w" ? "edited" : "created");
  }
  const create = (path: string, text: string): void =>
    isFile(path) ? note(path, "kept") : write(path, text, "wx");

  // Everything is read and asked before the first write, so that a bad file or Ctrl+C changes nothing.
  const configPath = join(cwd, configFile ?? `${tool.config}.mjs`);
  const bytes = configFile ? readFileSync(configPath) : Buffer.alloc(0);
  const text = bytes.toString();
  const host = hostOf(cwd, app, text, warn);
  const { root } = host;
  const [options, optionsFile] = readOptions({}, root);
  const named = typeof options.file === "string" ? [resolve(root, options.file)] : undefined;
  const defaultsFile = (named ?? candidates(root, options.name ?? "config")).find(isFile);
  let defaults: Tree = { title: "My app" };
  if (!defaultsFile) {
    const offer = offerFromEnv(host.envDir as string, [...host.prefixes]);
    const hasValues = Object.keys(offer.keys).length > 0;
    if (hasValues && (await accepts(offer))) {
      defaults = offer.values;
      outcome.copied = offer.keys;
      if (offer.left.length > 0)
        warn(`Not copied, for a $, a value cut short or a clash of names: ${offer.left.join(", ")}`);
    } else outcome.offered = offer.keys;
    outcome.key = Object.keys(defaults)[0];
  }
  const steps = SETUPS.flatMap((setup) => setup(app, host));

  if (hasPlugin(text, tool)) note(configPath, "kept");
  else if (tool !== NODE) {
    const isUtf8 = bytes.equals(Buffer.from(text));
    const edited = configFile ? isUtf8 && withPlugin(text, tool) : newConfig(tool);
    if (edited) write(configPath, edited, configFile ? "w" : "wx");
    else outcome.linesToAdd = linesToAdd(tool, text);
  }
  create(
    defaultsFile ?? named?.[0] ?? join(root, `${options.name ?? "config"}.json`),
    `${JSON.stringify(defaults, null, 2)}\n`,
  );
  if (tool !== NODE) create(join(host.publicDir!, "config.json"), "{}\n");
  for (const step of steps) {
    if (step.action === "keep") note(step.path, "kept");
    else if (step.action === "ask")
      outcome.byHand.push({ path: displayName(cwd, step.path), lines: step.lines });
    else write(step.path, step.text, step.action === "edit" ? "w" : "wx");
  }

  let types: string | undefined;
  // Options in the bundler's config cannot be read without running it, and may move or rename the types.
  if (!(hasPlugin(text, tool) && /\b(dts|importPath)\s*:/.test(text)) && options.dts !== false) {
    const folder = tool.entry === "nuxt" ? ".nuxt/types/" : typesFolderOf(app, root);
    let dts = options.dts ?? `${folder}signalconf.d.ts`;
    if (!options.dts && folder && tool.entry !== "nuxt") {
      // In this file, and not the bundler's, so that `signalconf types` writes to the same place.
      const line = `dts: ${JSON.stringify(dts)}`;
      if (optionsFile) {
        warn(`Add ${line} to ${displayName(cwd, optionsFile)}, so that your tsconfig sees the types.`);
        dts = "signalconf.d.ts";
      } else create(join(root, "signalconf.config.ts"), `export default { ${line} };\n`);
    }
    types = resolve(root, dts);
    if (lstatSync(types, { throwIfNoEntry: false })) note(types, "kept");
    else {
      writeProjectTypes(host, dts);
      note(types, "created");
    }
  }
  if (tool === NODE) {
    const path = examplePath(root);
    create(path, exampleCode(path, options.importPath ?? "~config", types, outcome.key));
    outcome.example = displayName(cwd, path);
  }
  if (ci) create(...(await checkWorkflow(cwd)));
  return outcome;
}
