import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, onTestFinished, test } from "vitest";
import { runAsUser } from "../support/as-user.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";

const root = join(import.meta.dirname, "../..");
const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const browser = useBrowser();

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "signalconf-install-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A repository of the working tree, so that changes count before they are committed. */
async function gitUrl() {
  const repository = scratchFolder();
  const filter = (path: string) => ![".git", "node_modules", "dist", ".tmp"].includes(basename(path));
  cpSync(root, repository, { recursive: true, filter });
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap(
    (each) => ["-c", each],
  );
  await runAsUser(repository, "git", "init");
  await runAsUser(repository, "git", "add", ".");
  await runAsUser(repository, "git", ...settings, "commit", "-m", "Test");
  return `git+${pathToFileURL(repository)}`;
}

const files = {
  "package.json": `{ "private": true, "type": "module", "scripts": { "build": "vite build" } }`,
  "vite.config.js": `import signalconf from "signalconf/vite";\nexport default { plugins: [signalconf()] };`,
  "index.html": `<script type="module" src="/main.js"></script>`,
  "main.js": `import config from "~config";\ndocument.title = JSON.stringify(config);`,
  "config.json": `{ /* needs a parser that loads on demand */ "title": "Shop", "retries": 2, "beta": false }`,
  ".env": "VITE_retries=5",
  "public/config.json": `{ "title": "Shop EU" }`,
};

test.for([
  ["the tarball", async () => inject("tarball")],
  ["a git URL", gitUrl],
] as const)(
  "installed from %s, it builds a Vite app on the machine's Node",
  { timeout: 400_000 },
  async ([, specifier]) => {
    const app = scratchFolder();
    mkdirSync(join(app, "public"));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(app, file), text);
    await runAsUser(
      app,
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      await specifier(),
      `vite@${devDependencies.vite}`,
    );
    await runAsUser(app, "npm", "run", "build");

    await using site = await serveSite(join(app, "dist"));
    const tab = await browser.open(site.url);
    await expect.poll(() => tab.title()).toBe(`{"title":"Shop EU","retries":5,"beta":false}`);
  },
);
