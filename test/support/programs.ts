import { execFileSync } from "node:child_process";
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { delimiter, join, sep } from "node:path";

export interface Program {
  /** What it may be called on PATH. */
  names: string[];
  /** The environment variable that may hold its path. */
  setting: string;
  aptPackage: string;
}

export const chromium: Program = {
  names: ["chromium", "chromium-browser", "google-chrome"],
  setting: "CHROMIUM_PATH",
  aptPackage: "chromium",
};

export const nginx: Program = { names: ["nginx"], setting: "NGINX_PATH", aptPackage: "nginx-light" };

export const redis: Program = {
  names: ["redis-server"],
  setting: "REDIS_SERVER_PATH",
  aptPackage: "redis-server",
};
/** Even headless, Chromium draws its address bar for each profile, which costs more than most pages do. */
export const CHROMIUM_ARGS = [
  "--disable-gpu",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,Translate",
];

function isExecutable(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(names: string[]) {
  // Debian puts servers in /usr/sbin, which is not on an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? "").split(delimiter).filter(Boolean), "/usr/sbin"];
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).filter(isExecutable);
}

export function install(aptPackage: string) {
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  for (const args of [["update"], ["install", "-y", aptPackage]]) {
    const [command, ...rest] = [...asRoot, "apt-get", ...args];
    execFileSync(command, rest, {
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
}

/** The program's path. Installs it when it is missing, or throws with the command that would. */
export function findProgram({ names, setting, aptPackage }: Program) {
  const given = process.env[setting];
  if (given) {
    if (isExecutable(given)) return given;
    throw new Error(`${setting} is "${given}", which is not a program. Correct it or unset it.`);
  }
  let cause;
  if (!onPath(names).length && onPath(["apt-get"]).length) {
    console.warn(`${names[0]} is missing. Installing ${aptPackage} with apt-get.`);
    try {
      install(aptPackage);
    } catch (error) {
      cause = error;
    }
  }
  const [found] = onPath(names);
  if (found) return found;
  throw new Error(
    `The tests need ${names[0]}. Run "sudo apt-get install ${aptPackage}", or set ${setting} to its path.`,
    { cause },
  );
}

/** The machine's own Node, as opposed to the newer one that the workspace installs for its tools. */
export function machineNode() {
  const found = onPath(["node"]).find(
    (path) => ![path, realpathSync(path)].some((each) => each.split(sep).includes("node_modules")),
  );
  if (!found) throw new Error("No Node on PATH outside node_modules. Install Node 20.19 or later.");
  return found;
}
