import { pathOfUrl, sourceError } from "@signalconf/core";
import { displayName } from "@signalconf/node";
import { serviceRefusal, type ServiceSettings, serviceSettings } from "@signalconf/server";
import { publicFile } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";
import { ROUTE, SERVICE_FOLDER } from "../runtime/next/next-route.ts";
import {
  findFile,
  importsNextModule,
  instrumentationStem,
  registerLine,
  routeLines,
  type Router,
  routerFolder,
  routeStem,
} from "./app-files.ts";

/** What the app's route file answers for. */
export interface Route {
  router: Router;
  /** The document's URL below the base. None if the app fetches it from elsewhere. */
  file?: string;
  /** The service of a built server. Development always has one. */
  service?: ServiceSettings;
}

export interface Rewrite {
  source: string;
  destination: string;
}

type Rewrites = Rewrite[] | { beforeFiles?: Rewrite[] };
export type RewritesOption = () => Rewrites | Promise<Rewrites>;

/** Only as the last source can a document carry all that the server adds. */
function servedFile({ plan, host }: Project): string | undefined {
  const last = plan("").sources.findLast(({ kind }) => kind !== "overrides");
  const file = last?.kind === "fetch" ? publicFile(last.url, host.basePath!) : undefined;
  // A URL outside the base never reaches this app.
  return file && !/^(\.\.)?\//.test(file) ? file : undefined;
}

/** Finds the route file. Where an option needs a file that is not there, it says which. */
export function planRoute(project: Project, extensions: string[], option: unknown): Route | undefined {
  const { host, importPath, options } = project;
  const settings = serviceSettings(option);
  const file = servedFile(project);
  if (settings && !file)
    throw serviceRefusal("expected the last source to be a document that this server serves");

  const routers = (["app", "pages"] as const).flatMap((router) => {
    const folder = routerFolder(host.root, router);
    return folder ? { router, folder, stem: routeStem(folder, router) } : [];
  });
  const has = (stem: string): boolean => importsNextModule(findFile(stem, extensions), importPath);
  const advice = (stem: string, lines: string[]): string =>
    `Run signalconf init, or put this in ${displayName(host.root, stem)}.ts:\n  ${lines.join("\n  ")}`;
  const found = routers.find(({ stem }) => has(stem));
  if (!found) {
    const [first] = routers;
    const remedy = first && advice(first.stem, routeLines(first.router, importPath));
    if (settings && remedy) throw serviceRefusal(`expected a route file. ${remedy}`);
    if (options.live === true && file && remedy)
      host.warn(
        `\`live: true\` needs a route file, unless a proxy sends /${SERVICE_FOLDER}/ to a service. ${remedy}`,
      );
    return undefined;
  }
  // Pages would be rendered without the stored overrides until the route is first asked.
  const instrumentation = instrumentationStem(found.folder);
  if (settings && !has(instrumentation))
    throw sourceError(
      "usage",
      "the service option",
      `expected the instrumentation to start the service. ${advice(instrumentation, [registerLine(importPath)])}`,
    );
  return {
    router: found.router,
    file,
    service: settings ?? (options.live === true && file ? {} : undefined),
  };
}

/** Next's public folder also answers for a name with escapes in it, and would send the file as it is. */
function everySpelling(path: string): string {
  const hex = (byte: number): string => byte.toString(16).padStart(2, "0");
  return [...Buffer.from(decodeURIComponent(path))]
    .map((byte) => `(?:\\x${hex(byte)}|%${hex(byte)})`)
    .join("");
}

/** The user's rewrites after ours, which come before the public folder too. */
export const withRewrites =
  (file: string, hasService: boolean, users?: RewritesOption): RewritesOption =>
  async () => {
    const given = (await users?.()) ?? [];
    const lists = Array.isArray(given) ? { afterFiles: given, beforeFiles: [] } : given;
    const sources = [
      `/(${everySpelling(pathOfUrl(file))})`,
      ...(hasService ? [`/${SERVICE_FOLDER}/(.*)?`] : []),
    ];
    const ours = sources.map((source) => ({ source, destination: `/${ROUTE}` }));
    return { ...lists, beforeFiles: [...ours, ...(lists.beforeFiles ?? [])] };
  };
