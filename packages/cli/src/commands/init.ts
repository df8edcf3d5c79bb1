import { createInterface } from "node:readline/promises";
import { type App, detectApp, NODE } from "../init/detect.ts";
import type { Offer } from "../init/env.ts";
import { type Outcome, runInit } from "../init/run.ts";
import { refuseWorkspaceRoot } from "../init/workspace-root.ts";
import { type Command, command, JSON_FLAG, UsageError } from "../terminal/command.ts";
import { paint, print, table } from "../terminal/terminal.ts";

async function ask({ keys }: Offer): Promise<boolean> {
  print(process.stderr, `.env has values that can become defaults:\n${table(Object.entries(keys))}`);
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await lines.question("Copy them into config.json? (y/N) ")).trim());
  } catch {
    throw new UsageError("Stopped. No file was changed.");
  } finally {
    lines.close();
  }
}

function firstUse({ tool, framework }: App, key: string): string[] {
  const read = `const value = useConfig(${JSON.stringify(key)});`;
  if (tool.entry === "nuxt") return [read];
  if (tool.name === "SvelteKit")
    return [
      'import store from "~config/store";',
      `const value = store.signal(${JSON.stringify(key)}); // a Svelte store: write {$value}`,
    ];
  return framework
    ? [`import { useConfig } from "~config/${framework}";`, read]
    : ['import config from "~config";'];
}

function found({ tool, framework }: App): string {
  if (tool === NODE) return "Found no bundler, so this is set up as a Node project.";
  if (!framework || tool.isPlugin) return `Found ${tool.name}.`;
  return `Found ${tool.name} with ${framework === "vue" ? "Vue" : "React"}.`;
}

function runCommand(file: string): string {
  const runsTypeScript = !!(process.features as { typescript?: unknown }).typescript;
  return `${file.endsWith(".ts") && !runsTypeScript ? "npx tsx" : "node"} ${file}`;
}

function describe(app: App, { files, linesToAdd, byHand, copied, offered, key, example }: Outcome): string {
  const { tool, configFile } = app;
  const block = (title: string, rows: string[][]): string | false => !!rows[0] && `${title}\n${table(rows)}`;
  const lines = (all: string[]): string[][] => all.map((line) => [line]);
  return [
    block(
      found(app),
      files.map(({ action, path }) => [action, path]),
    ),
    block("Copied from .env. Each variable still sets its key:", Object.entries(copied)),
    block(
      "Not copied from .env. To start from these, remove config.json and run init --from-env:",
      Object.entries(offered),
    ),
    block(
      paint(
        "yellow",
        `The plugin is not added yet. Add this to ${configFile ?? `your ${tool.name} config`}:`,
      ),
      lines(linesToAdd),
    ),
    ...byHand.map((step) => block(paint("yellow", `Add this to ${step.path}:`), lines(step.lines))),
    example && block("Run the example:", lines([runCommand(example)])),
    key && !example && block("Read a value:", lines(firstUse(app, key))),
    key && tool.entry === "nuxt" && "Run nuxt prepare or nuxt dev, so that your editor knows useConfig.",
  ]
    .filter(Boolean)
    .join("\n\n");
}

export const initCommand: Command = command({
  name: "init",
  description: "Set up signalconf in the app in this folder",
  example: "signalconf init --from-env --ci",
  args: {
    "from-env": { type: "boolean", description: "Start from the prefixed values of .env, without asking" },
    ci: { type: "boolean", description: "Also add a GitHub workflow that runs signalconf check" },
    ...JSON_FLAG,
  },
  async run(args, { warn }) {
    const cwd = process.cwd();
    refuseWorkspaceRoot(cwd);
    const app = detectApp(cwd);
    const canAsk = process.stdin.isTTY && process.stderr.isTTY && !args.json;
    const outcome = await runInit(cwd, app, {
      ci: !!args.ci,
      accepts: async (offer) => !!args["from-env"] || (!!canAsk && (await ask(offer))),
      warn,
    });
    if (!app.hasPackage) warn("package.json does not list signalconf. Install it before you build.");
    const { files, linesToAdd, byHand, copied, offered } = outcome;
    return {
      data: {
        ok: true,
        bundler: app.tool.name,
        framework: app.framework ?? null,
        files,
        linesToAdd,
        byHand,
        copied,
        offered,
      },
      text: describe(app, outcome),
    };
  },
});
