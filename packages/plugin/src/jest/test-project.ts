import { dirname, join } from "node:path";
import { candidates, isFile, MODULE_EXTENSIONS, stampOf } from "@signalconf/node";
import { literal } from "../generate/literal.ts";
import type { Request } from "../generate/module-id.ts";
import { TEST_RUNTIME, withTestValues } from "../generate/test-run.ts";
import type { Writer } from "../generate/writer.ts";
import { buildSettings } from "../project/build-settings.ts";
import { guessHost } from "../project/guess-host.ts";
import { createProject, type Project } from "../project/project.ts";
import { detectTool } from "../project/tools.ts";

interface Generated {
  name: string;
  code: string;
}

/** An app as one of Jest's processes sees it. */
export interface TestProject {
  root: string;
  /** The module that an import names, from the files as they are now, if it is ours. */
  codeOf: (specifier: string) => Generated | undefined;
}

const isAppFolder = (folder: string): boolean =>
  [join(folder, "package.json"), ...candidates(folder, "signalconf.config", MODULE_EXTENSIONS)].some(
    isFile,
  ) || detectTool(folder) !== undefined;

/** Jest's `rootDir` may be a folder inside the app, such as src/. */
function appFolder(rootDir: string): string {
  for (let folder = rootDir; folder !== dirname(folder); folder = dirname(folder))
    if (isAppFolder(folder)) return folder;
  return rootDir;
}

function moduleCode(w: Writer): string | undefined {
  const { name, importPath } = w.request;
  if (name !== "awaited") return undefined;
  return `export default ${w.named("firstSnapshot", TEST_RUNTIME)}(${w.use("sharedStore")}, ${literal(importPath)});`;
}

function openProject(root: string): Project {
  const usual = guessHost(root, process.env.NODE_ENV || "test", (message) => console.warn(message));
  const { host, options, doubts } = buildSettings(usual, "Jest's resolver");
  // A connection to a service would bring its values into the tests, and keep Jest from ending.
  const project = createProject(
    { ...options, live: false },
    { ...host, moduleCode, wrapSources: withTestValues },
  );
  for (const doubt of doubts) project.host.warn(doubt);
  return project;
}

/** Jest takes a resolver's error for a missing module, so the module itself must throw it. */
const failing = (error: unknown): Generated => ({
  name: "failure",
  code: `throw new Error(${literal(error instanceof Error ? error.message : String(error))});`,
});

function generator(project: Project): TestProject["codeOf"] {
  const target = { runs: "server", inProcess: true, folders: literal([project.host.publicDir]) } as const;
  /** For each search string, the state of its files when they were read. */
  const stamps = new Map<string, string>();

  function generate(request: Request): Generated {
    const { name, search } = request;
    const stamp = (): string => project.files(search).map(stampOf).join();
    // In watch mode one process may outlive an edit.
    if (stamps.has(search) && stamps.get(search) !== stamp()) project.forget();
    stamps.set(search, stamp());
    return { name, code: project.generate(request, target) };
  }

  return (specifier) => {
    try {
      const id = project.resolveId(specifier);
      return id === undefined ? undefined : generate(project.requestOf(id)!);
    } catch (error) {
      return failing(error);
    }
  };
}

export function createTestProject(rootDir: string): TestProject {
  const root = appFolder(rootDir);
  try {
    return { root, codeOf: generator(openProject(root)) };
  } catch (error) {
    // The options are broken, so the alias is not known. Whichever it is, the error must show.
    console.error(`[signalconf] ${String(error)}`);
    return { root, codeOf: (specifier) => (specifier.startsWith("~config") ? failing(error) : undefined) };
  }
}
