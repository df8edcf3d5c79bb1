import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";

const HOSTS: Record<string, string> = {
  gh: "github.com",
  github: "github.com",
  gitlab: "gitlab.com",
  bitbucket: "bitbucket.org",
};

export interface GitSource {
  url: string;
  ref: string;
  /** The file or folder inside the repository. */
  path: string;
}

/** Reads `github:owner/repo/path#ref` and `git+URL#ref:path`. */
export function parseGitSource(specifier: string): GitSource | undefined {
  const short = /^(gh|github|gitlab|bitbucket):([^/#]+\/[^/#]+)\/?([^#]*)(?:#(.+))?$/.exec(specifier);
  if (short)
    return { url: `https://${HOSTS[short[1]!]}/${short[2]}`, path: short[3]!, ref: short[4] ?? "HEAD" };
  const full = /^git\+((?:https?|ssh|file):\/\/[^#]+)(?:#([^:]+)?(?::(.*))?)?$/.exec(specifier);
  return full ? { url: full[1]!, ref: full[2] ?? "HEAD", path: full[3] ?? "" } : undefined;
}

const checkouts = new Map<string, string>();

/** The folder of a commit, fetched once in a process. Not giget, which is asynchronous only. */
export function checkOut({ url, ref }: GitSource, root: string): string {
  const key = JSON.stringify([url, ref, root]);
  const known = checkouts.get(key);
  if (known && existsSync(known)) return known;
  // These are slow to load, and few projects have such a layer.
  const { execFileSync } = process.getBuiltinModule("node:child_process");
  const { createHash } = process.getBuiltinModule("node:crypto");
  const store = join(root, "node_modules/.cache/signalconf");
  mkdirSync(store, { recursive: true });
  const scratch = mkdtempSync(join(store, "fetch-"));
  // Inside a git hook these name the user's own repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  const git = (...words: string[]): Buffer =>
    execFileSync("git", words, { cwd: scratch, env, stdio: "pipe", timeout: 60_000 });
  try {
    git("init", "--quiet");
    git("fetch", "--quiet", "--depth=1", "--", url, ref);
    git("checkout", "--quiet", "FETCH_HEAD");
    // A folder for each commit, so that no other process ever reads one that is half written.
    const folder = join(
      store,
      createHash("sha256").update(git("rev-parse", "HEAD")).digest("hex").slice(0, 16),
    );
    // It holds the URL, and so perhaps a password.
    rmSync(join(scratch, ".git"), { recursive: true });
    try {
      renameSync(scratch, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
    checkouts.set(key, folder);
    return folder;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
