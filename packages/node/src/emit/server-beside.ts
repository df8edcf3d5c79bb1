import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { sourceError } from "@signalconf/core";
import { filesBelow } from "./files-below.ts";

/** Where a framework puts its server, seen from the folder that holds the public one. */
interface Layout {
  /** The names that the public folder has. */
  folders: string[];
  server: string;
  /** Files that tell this layout from a project that only has such folders. Without any, the server must read config. */
  marks?: string[];
  why: string;
}

const KEEPS_LENGTHS =
  "which keeps the length and ETag that each file was built with, and would cut a longer one";
const RUNS_APART = "which the host runs apart from this folder, so it would render the old values";

const LAYOUTS: Layout[] = [
  // Nitro
  { folders: ["public"], server: "server", marks: ["server/index.mjs", "nitro.json"], why: KEEPS_LENGTHS },
  // SvelteKit's adapter-node, up to version 5 and from 6
  { folders: ["client"], server: "server", marks: ["handler.js", "env.js", "server"], why: KEEPS_LENGTHS },
  { folders: ["client"], server: "server", marks: ["handler.js", "adapter-node.js"], why: KEEPS_LENGTHS },
  // Next
  {
    folders: ["static"],
    server: "server",
    marks: ["BUILD_ID", "server"],
    why: "which reads its environment itself",
  },
  // Vercel, AWS Amplify, Netlify and Cloudflare Pages
  { folders: ["static"], server: "functions", why: RUNS_APART },
  { folders: ["static"], server: "compute", why: RUNS_APART },
  ...["functions-internal", "edge-functions", "server", "v1", "build"].map((name) => ({
    folders: ["dist", "build"],
    server: `.netlify/${name}`,
    why: RUNS_APART,
  })),
  { folders: ["dist"], server: "dist/_worker.js", why: RUNS_APART },
];

/** A server that reads the deployed document has our code for that, which names this variable, or imports it. */
const READS_DOCUMENT = /SIGNALCONF_PUBLIC_DIR|signalconf\/internal\/n/;

const readsConfig = (server: string): boolean =>
  filesBelow(server).some(
    (name) => /\.[cm]?js$/.test(name) && READS_DOCUMENT.test(readFileSync(join(server, name), "latin1")),
  );

const withAncestors = (path: string): string[] =>
  dirname(path) === path ? [] : [path, ...withAncestors(dirname(path))];

function refuse(folder: string, holder: string, { server, marks, why }: Layout): void {
  const path = join(holder, server);
  if (!(marks ? marks.every((mark) => existsSync(join(holder, mark))) : readsConfig(path))) return;
  throw sourceError(
    "usage",
    folder,
    `this build has a server in ${relative(".", path)}, ${why}: set the variables when that server starts, and do not run emit. To serve the folder with no server, copy it elsewhere first`,
  );
}

/** Throws if `folder` is the whole output of a build with a server, or the public part of one that would not follow `emit`. */
export function refuseServerBuild(folder: string): void {
  if (!existsSync(folder)) return;
  const real = realpathSync(folder);
  for (const layout of LAYOUTS) {
    // The public files lie under the app's base.
    for (const path of withAncestors(real))
      if (layout.folders.includes(basename(path))) refuse(folder, dirname(path), layout);
    if (layout.folders.some((name) => existsSync(join(real, name)))) refuse(folder, real, layout);
  }
}

/** The server of React Router, Astro or Vite's SSR beside `folder`. It follows `emit`, but only at its start. */
export function serverBeside(folder: string): string | undefined {
  const real = realpathSync(folder);
  const server = join(dirname(real), "server");
  return basename(real) === "client" && readsConfig(server) ? relative(".", server) : undefined;
}
