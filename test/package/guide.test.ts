import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { networkEnv } from "../support/as-user.ts";
import { useBrowser, type Tab } from "../support/browser.ts";
import { readPage } from "../support/manual.ts";
import { freePort, startProcess, type Env, type Running } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";

const browser = useBrowser();

const COMMANDS = /^```console\n(?<session>[^]*?)^```/;
const FILE = /(?<atTop>top of\s)?`(?<file>[\w./]+)`:\n\n```(?:json|tsx?)\n(?<code>[^]*?)^```/;
/** "now shows" and "still shows" speak of a tab that is open already. */
const PAGE = /<(?<url>http[^>]+)>\s(?<isOpen>now\s|still\s)?shows\s\*\*(?<text>[^*]+)\*\*/;
const STEP = new RegExp([COMMANDS, FILE, PAGE].map(({ source }) => source).join("|"), "gm");

/** The guide with free ports, this checkout's package, and a template that does not change under the test. */
async function localGuide() {
  const [dev, preview, service] = [await freePort(), await freePort(), await freePort()];
  const ports: Record<string, number> = { 5173: dev, 4173: preview, 8080: service };
  const guide = readPage("docs/guide.md")
    .replace(/(?<=:)(5173|4173|8080)\b/g, (port) => String(ports[port]))
    .replace("$ npm run dev", `$& -- --port ${dev} &`)
    .replace("$ npm run preview", `$& -- --port ${preview} &`)
    .replaceAll("serve dist", `$& --port ${service}`)
    .replace(/path\/to\/\S+\.tgz/, inject("tarball"))
    .replace("vite@latest", "vite@9.4.1");
  return { guide, serviceUrl: `http://127.0.0.1:${service}` };
}

/** Matches all of an output. A line of "…" stands for any lines. */
function patternOf(shown: string) {
  const parts = shown.split("…\n").map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^]*")}$`);
}

/** A reader's terminal in an empty folder. It runs one server at a time, as the guide does. */
function openTerminal(serviceUrl: string) {
  const scratch = mkdtempSync(join(tmpdir(), "signalconf-guide-"));
  const PATH = dirname(machineNode()) + delimiter + process.env.PATH;
  const env: Env = { ...networkEnv, PATH, SIGNALCONF_URL: serviceUrl };
  const started: Running[] = [];
  let folder = scratch;
  const stopAll = () => Promise.all(started.map((running) => running.stop()));
  onTestFinished(async () => {
    await stopAll();
    rmSync(scratch, { recursive: true, force: true });
  });

  function start(command: string) {
    const running = startProcess(["bash", "-c", command], folder, env);
    started.push(running);
    return running;
  }

  async function run(command: string, shown: string) {
    if (command.startsWith("cd ")) {
      folder = join(folder, command.slice("cd ".length));
    } else if (command.startsWith("export ")) {
      const [, name] = command.split(/[ =]/);
      env[name] = (await start(`${command}; printenv ${name}`).exited).stdout.trim();
    } else if (command.endsWith("&")) {
      await stopAll();
      await start(command.slice(0, -1)).waitFor(patternOf(shown));
    } else {
      const { code, output } = await start(command).exited;
      expect(output, command).toMatch(patternOf(shown));
      expect(code, `${command}\n${output}`).toBe(shown.startsWith("Invalid") ? 1 : 0);
    }
  }

  return { run, path: (file: string) => join(folder, file) };
}

test("a reader who follows the guide sees what it shows", { timeout: 600_000 }, async () => {
  const { guide, serviceUrl } = await localGuide();
  const steps = [...guide.matchAll(STEP)].map((match) => match.groups!);
  expect(guide.replace(STEP, ""), "a block or a page that is no step").not.toMatch(/```|<http|\*\*/);
  expect(steps.length).toBeGreaterThan(0);

  const terminal = openTerminal(serviceUrl);
  const profile = await browser.newContext();
  const tabs: Record<string, Tab> = {};
  for (const { session, atTop, file, code, url, isOpen, text } of steps) {
    if (session) {
      // Before another server starts, the reader closes the tabs of the last one.
      if (session.includes("&\n")) await Promise.all(profile.pages().map((tab) => tab.close()));
      for (const [, command, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        await terminal.run(command, shown);
      }
    } else if (file) {
      const path = terminal.path(file);
      writeFileSync(path, atTop ? code + readFileSync(path, "utf8") : code);
    } else {
      if (!isOpen) tabs[url] = await browser.open(url, profile);
      const tab = tabs[url];
      await expect.poll(() => tab.locator("#root").textContent(), { message: url }).toBe(text);
      expect(tab.errors, url).toEqual([]);
      if (isOpen) expect(tab.loads, `reloads before "${text}"`).toBe(0);
      tab.loads = 0;
    }
  }
});
