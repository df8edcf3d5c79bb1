import { layersOf, pathOfUrl, type Source, stripPrefix, type Tree } from "@signalconf/core";
import { privatePathsIn, privateTest } from "@signalconf/node";
import type { Log, startService } from "@signalconf/server";
import type { ViteDevServer } from "vite";
import type { Inputs } from "../inputs/inputs.ts";
import { privateKeysIn } from "../inputs/private-inputs.ts";
import { publicFile } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";
import { isProxied } from "./dev-document.ts";

type Service = Awaited<ReturnType<typeof startService>>;

export interface DevService {
  /** Whether the inspector has overridden a value, so that the document's file no longer says it all. */
  hasOverrides: () => boolean;
  /** Takes up an edit of the config files. */
  reload: () => void;
}

/** Several instances of the plugin share one server, whose routes the first of them answers. */
const mounted = new WeakSet<ViteDevServer>();

/**
 * Mounts the service, with no token and its versions in memory. It starts on first use.
 * `onDocument` is told of each new document, and of the position of its source.
 */
export function mountService(
  server: ViteDevServer,
  project: Project,
  read: () => Inputs,
  onDocument: (index: number, values: Tree) => void,
): DevService | undefined {
  const { host } = project;
  const { basePath = "/" } = host;
  const { sources, strip, keepText, keepDots } = project.plan("");
  const files = sources.map((source) => source.kind === "fetch" && publicFile(source.url, basePath));
  const at = files.findLastIndex(Boolean);
  if (at < 0 || mounted.has(server)) return undefined;
  mounted.add(server);
  const documentFile = pathOfUrl(files[at] as string);
  const appliesRules = Boolean(project.options.rules);
  let starting: Promise<Service> | undefined;
  let running: Service | undefined;
  let version: string | undefined;

  async function start(): Promise<Service> {
    const { sameOriginAccess, startService } = await import("@signalconf/server");
    const { inputs, schema } = read();
    version = schema?.version;
    const below = inputs.slice(0, at + 1).map(({ name, variables }, index): Source => {
      const load = (): Tree => read().inputs[index]!.values ?? {};
      const locate: Source["locate"] = (path) => read().locators[index]?.(path);
      return stripPrefix(
        { name, untyped: !!variables, built: index < at, keepText, keepDots, load, locate },
        variables ? [] : strip,
      );
    });
    const log: Log = ({ level, message }) => {
      if (level !== "info") server.config.logger.warn(`[signalconf] ${message}`);
    };
    const checks = { schema: schema?.schema, onMissing: () => {} };
    running = await startService({
      sources: below,
      checks,
      appliesRules,
      privatePaths: (values) =>
        privatePathsIn(values, privateTest(privateKeysIn(read(), project.options)), strip),
      serverAdvice: "use signalconf serve, since the dev server changes only public keys",
      access: sameOriginAccess,
      basePath,
      documentFile,
      log,
    });
    const { overrides, broadcast } = running.context;
    // Edits reach pages through Vite's socket, whether or not they hold an event stream.
    broadcast.count = () => server.ws.clients.size;
    let shown = broadcast.current(appliesRules);
    overrides.onChange(() => {
      const published = broadcast.current(appliesRules);
      if (published !== shown) onDocument(at, published.values);
      shown = published;
    });
    return running;
  }

  function stop(): void {
    void running?.close();
    starting = running = undefined;
  }

  const hasOverrides = (): boolean =>
    running !== undefined &&
    Object.keys(layersOf(running.context.overrides.store()).at(-1)?.values ?? {}).length > 0;

  async function refresh({ context }: Service): Promise<void> {
    await context.overrides.store().status.peek().refresh();
    // An override can hide the edit from the listener, and a page may never have been sent that override.
    if (hasOverrides()) onDocument(at, context.broadcast.current(appliesRules).values);
  }

  server.middlewares.use((request, response, next) => {
    const url = request.originalUrl ?? request.url!;
    const path = url.split("?", 1)[0]!;
    const isOurs =
      `${path}/`.includes("/_signalconf/") || (path === basePath + documentFile && hasOverrides());
    if (!isOurs || isProxied(url, server.config)) return next();
    request.url = url;
    (starting ??= start()).then(
      (service) => service.nodeHandler(request, response),
      (error: Error) => {
        starting = undefined;
        response
          .writeHead(503, { "content-type": "application/json" })
          .end(JSON.stringify({ message: error.message }));
      },
    );
  });
  server.httpServer?.on("close", stop);

  const printUrls = server.printUrls.bind(server);
  server.printUrls = () => {
    printUrls();
    const [base] = [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])];
    if (base) server.config.logger.info(`  ➜  Config:  ${base.replace(/\/?$/, "/")}_signalconf/`);
  };

  return {
    hasOverrides,
    // Overrides that another schema has checked are dropped with it.
    reload: () => (read().schema?.version === version ? void (running && refresh(running)) : stop()),
  };
}
