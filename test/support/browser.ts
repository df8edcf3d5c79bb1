import { chromium, type Browser, type BrowserContext, type Page } from "playwright-core";
import { afterAll, inject, onTestFailed, onTestFinished } from "vitest";
import { CHROMIUM_ARGS } from "./programs.ts";

export interface Tab extends Page {
  /** Console output, each line as "type: text". */
  messages: string[];
  /** The messages of uncaught errors. */
  errors: string[];
  /** How many documents the tab has loaded. */
  loads: number;
}

/** Call at the top of a test file. Chromium starts on first use and closes after the file. */
export function useBrowser() {
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());

  /** A profile with its own cache and storage, closed after the current test. */
  async function newContext() {
    browser ??= chromium.launch({ executablePath: inject("chromium"), args: CHROMIUM_ARGS });
    const context = await (await browser).newContext();
    context.setDefaultTimeout(30_000);
    onTestFinished(() => context.close());
    return context;
  }

  /** A tab, in a new profile unless one is given. Without a URL it stays blank. */
  async function open(url?: string, context?: BrowserContext) {
    const page = await (context ?? (await newContext())).newPage();
    const tab: Tab = Object.assign(page, { messages: [], errors: [], loads: 0 });
    tab.on("console", (message) => tab.messages.push(`${message.type()}: ${message.text()}`));
    tab.on("pageerror", (error) => tab.errors.push(error.message));
    tab.on("domcontentloaded", () => tab.loads++);
    onTestFailed(() => console.error(["The page said:", ...tab.messages, ...tab.errors].join("\n")));
    if (url) await tab.goto(url);
    return tab;
  }

  return { open, newContext };
}
