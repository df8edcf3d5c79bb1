import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { displayName } from "@signalconf/node";

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** The path and text of a GitHub workflow that runs `signalconf check`. GitHub reads it only at a repository's top. */
export async function checkWorkflow(cwd: string): Promise<[path: string, text: string]> {
  const { detect, resolveCommand } = await import("package-manager-detector");
  const top = repositoryOf(cwd) ?? cwd;
  const found = await detect({ cwd, stopDir: top });
  const { name, agent } = found ?? ({ name: "npm", agent: "npm" } as const);
  const run = (kind: "frozen" | "install" | "execute-local", ...rest: string[]): object => {
    const { command, args } = resolveCommand(agent, kind, rest)!;
    return { run: [command, ...args].join(" ") };
  };
  const setUp: Record<string, object> = {
    pnpm: { run: "corepack enable" },
    yarn: { run: "corepack enable" },
    bun: { uses: "oven-sh/setup-bun@v2" },
    deno: { uses: "denoland/setup-deno@v2" },
  };
  const folder = displayName(top, cwd);
  const check = {
    "runs-on": "ubuntu-latest",
    defaults: folder ? { run: { "working-directory": folder } } : undefined,
    steps: [
      { uses: "actions/checkout@v5" },
      { uses: "actions/setup-node@v4", with: { "node-version": 24 } },
      setUp[name] ?? [],
      run(found ? "frozen" : "install"),
      run("execute-local", "signalconf", "check"),
    ].flat(),
  };
  const { stringify } = await import("yaml");
  return [
    join(top, ".github/workflows", `signalconf${folder && `-${folder.replace(/[^\w-]+/g, "-")}`}.yml`),
    stringify({
      name: "Check config",
      on: ["push", "pull_request"],
      permissions: { contents: "read" },
      jobs: { check },
    }),
  ];
}
