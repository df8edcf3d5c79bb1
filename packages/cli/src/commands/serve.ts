import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { isError } from "@signalconf/core";
import { consoleLog, isLogFormat, openService } from "@signalconf/server";
import { type Command, command, UsageError } from "../terminal/command.ts";
import { print } from "../terminal/terminal.ts";
import { DEPLOYMENT_FLAGS, SCHEMA_FLAG } from "./emit-run.ts";

/** How long requests that are under way may take to finish, once a signal has come. */
const GRACE = 2000;

const count = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text || NaN);

export const serveCommand: Command = command({
  name: "serve",
  description: "Serve a built app with its config, and push changes to open tabs",
  example: "SIGNALCONF_TOKEN=$(openssl rand -hex 24) signalconf serve dist --port 8080",
  args: {
    dir: {
      type: "positional",
      required: false,
      description: "The output folder of the build. Without it, only this project's public config is served",
    },
    port: { type: "string", valueHint: "N", default: "8080", description: "The port to listen on" },
    host: { type: "string", valueHint: "H", default: "127.0.0.1", description: "The address to listen on" },
    storage: {
      type: "string",
      valueHint: "PATH | redis://…",
      default: ".signalconf/data",
      description: "Where overrides are kept",
    },
    "start-degraded": {
      type: "boolean",
      description: "Start with no overrides if Redis is down and there is no local copy",
    },
    cors: {
      type: "string",
      valueHint: "ORIGIN",
      description: "An origin that may read the public routes. Repeatable",
    },
    "trust-proxy": {
      type: "string",
      valueHint: "ADDRESS | CIDR",
      description: "A proxy whose X-Forwarded-For names the client. Repeatable",
    },
    "user-header": {
      type: "string",
      valueHint: "NAME",
      description: "The header in which a trusted proxy names the signed-in user",
    },
    writers: {
      type: "string",
      valueHint: "USER,…",
      description: "The signed-in users who may write. The others may read. Repeatable",
    },
    name: { type: "string", valueHint: "TEXT", description: "What the inspector calls this service" },
    log: {
      type: "string",
      valueHint: "text | json",
      default: "text",
      description: "The form of the log on stderr",
    },
    "history-limit": { type: "string", valueHint: "N", description: "How many versions to keep (1000)" },
    "max-connections": {
      type: "string",
      valueHint: "N",
      description: "How many event streams may be open (10000)",
    },
    ...DEPLOYMENT_FLAGS,
    ...SCHEMA_FLAG,
  },
  async run(args, { all }) {
    const { dir, from, host, storage } = args;
    if (!/^\d+$/.test(args.port) || +args.port > 65535)
      throw new UsageError(`Expected --port to be a number up to 65535, got '${args.port}'.`);
    if (!dir && (from ?? args.schema ?? args["import-path"]))
      throw new UsageError("--from, --schema and --import-path need the output folder of a build.");
    const limits = {
      historyLimit: count(args["history-limit"]),
      maxConnections: count(args["max-connections"]),
    };
    if (!isLogFormat(args.log)) throw new UsageError(`Expected --log to be text or json, got '${args.log}'.`);
    const log = consoleLog(args.log);
    const isJson = args.log === "json";
    const options = {
      dir,
      from,
      storage,
      startDegraded: args["start-degraded"],
      schema: args.schema,
      cors: all("cors"),
      trustProxy: all("trust-proxy"),
      userHeader: args["user-header"],
      writers: all("writers"),
      name: args.name,
      importPath: args["import-path"],
      ...limits,
    };
    const service = await openService(options, log).catch((error: unknown) => {
      if (!isJson || !isError(error) || error.code === "usage") throw error;
      log({ level: "error", event: "start", message: error.message, fields: { code: error.code } });
    });
    if (!service) return { failed: true };

    const server = createServer((request, response) => service.nodeHandler(request, response));
    try {
      // Every tab reconnects within a second of a restart.
      await once(server.listen({ port: +args.port, host, backlog: 4096 }), "listening");
    } catch (error) {
      await service.close();
      throw new UsageError(
        `Cannot listen on ${host}:${args.port} (${(error as NodeJS.ErrnoException).code}). Choose another --host or --port.`,
      );
    }
    const stopped = Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
    const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${service.basePath ?? "/"}`;
    const inspector =
      process.env.SIGNALCONF_TOKEN?.trim() || options.userHeader
        ? `Inspector: ${url}_signalconf/`
        : "Set SIGNALCONF_TOKEN to allow changes.";
    // A collector reads both streams, and expects JSON of every line.
    if (isJson)
      log({
        level: "info",
        event: "notice",
        message: `Listening on ${url}`,
        fields: { url, checkedWith: service.checkedWith },
      });
    else print(process.stdout, `Listening on ${url}\nChecked with ${service.checkedWith}.\n${inspector}`);

    await stopped;
    const closed = once(server.close(), "close");
    await service.close();
    const idle = setInterval(() => server.closeIdleConnections(), 20);
    const grace = setTimeout(() => server.closeAllConnections(), GRACE);
    await closed;
    clearInterval(idle);
    clearTimeout(grace);
  },
});
