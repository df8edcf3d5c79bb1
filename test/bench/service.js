import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { findProgram, redis } from "../support/programs.ts";
import { bytesToLiveClients } from "./live-clients.js";
import { authorization, BIN, start, startNode, stopAll } from "./processes.js";
import { configOf, inTurns, quantile } from "./samples.js";
import { project } from "./scratch.js";

const STREAMS = 5000;
const document = { ...configOf(50).values, title: "" };

const residentKb = (servers) =>
  servers.reduce((sum, { pid }) => sum + +execFileSync("ps", ["-o", "rss=", "-p", pid]), 0);
const open = (port, path, header = "") => ({
  socket: connect(port, "127.0.0.1"),
  request: `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${header}\r\n`,
});

/** Requests a second over 32 connections. Raw sockets, so that the client is not what is measured. */
async function rate(port, isConditional) {
  const etag = (await fetch(`http://127.0.0.1:${port}/config.json`)).headers.get("etag");
  const status = isConditional ? "304" : "200";
  let answered = 0;
  const sockets = Array.from({ length: 32 }, () => {
    const { socket, request } = open(port, "/config.json", isConditional ? `If-None-Match: ${etag}\r\n` : "");
    socket
      .on(
        "data",
        (bytes) => bytes.toString("latin1", 9, 12) === status && (answered++, socket.write(request)),
      )
      .write(request);
    return socket;
  });
  await new Promise((resume) => setTimeout(resume, 1000));
  for (const socket of sockets) socket.destroy();
  return answered;
}

/** Opens the streams, half on each server, and gives a way to time one write until each has heard it. */
async function audience(servers, write) {
  const before = residentKb(servers);
  let hear = () => {};
  const sockets = [];
  for (let index = 0; index < STREAMS; index++) {
    const { socket, request } = open(servers[index % 2].port, "/_signalconf/events");
    socket.write(request);
    await once(socket, "data");
    sockets.push(socket.on("data", (bytes) => hear(bytes)));
  }
  const result = {
    kilobytes: (residentKb(servers) - before) / STREAMS,
    missed: 0,
    close: () => sockets.forEach((socket) => socket.destroy()),
  };
  result.measure = async () => {
    const title = `t${performance.now()}`;
    const times = [];
    const all = Promise.withResolvers();
    const timer = setTimeout(all.resolve, 10_000);
    const began = performance.now();
    hear = (bytes) =>
      bytes.includes(title) && times.push(performance.now() - began) === STREAMS && all.resolve();
    await Promise.all([write(JSON.stringify({ ...document, title })), all.promise]);
    clearTimeout(timer);
    result.missed += STREAMS - times.length;
    return quantile(times, 0.99);
  };
  return result;
}

const put = ({ port }, body) =>
  fetch(`http://127.0.0.1:${port}/_signalconf/overrides`, {
    method: "PUT",
    body,
    headers: { authorization },
  }).then((response) => response.text());

export async function run(table) {
  const cwd = project("service", { "config.json": document, "public/config.json": document });
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  probe.close();
  try {
    await start(
      findProgram(redis),
      ["--bind", "127.0.0.1", "--port", port, "--save", ""],
      /Ready to accept/,
      cwd,
    );
    const serve = [BIN, "serve", "--port", "0", "--storage", `redis://127.0.0.1:${port}`];
    const ours = await Promise.all([1, 2].map(() => startNode(serve, cwd)));
    const bare = await Promise.all(
      [1, 2].map(() => startNode([join(import.meta.dirname, "bare-server.js"), JSON.stringify(document)])),
    );

    const rows = [];
    for (const status of [200, 304]) {
      const rates = await inTurns(3, {
        signalconf: () => rate(ours[0].port, status === 304),
        "node:http": () => rate(bare[0].port, status === 304),
      });
      rows.push({ status, ...rates, ratio: rates.signalconf / rates["node:http"] });
    }
    table("GET /config.json, requests a second", rows);

    const audiences = {
      signalconf: await audience(ours, (body) => put(ours[0], body)),
      "node:http": await audience(bare, (body) => Promise.all(bare.map((server) => put(server, body)))),
    };
    const p99 = await inTurns(15, {
      signalconf: audiences.signalconf.measure,
      "node:http": audiences["node:http"].measure,
    });
    table(
      `One write to ${STREAMS} streams on two processes`,
      Object.entries(audiences).map(
        ([server, { missed, kilobytes, close }]) => (
          close(),
          { server, "p99 ms": p99[server], missed, "kB a stream": kilobytes }
        ),
      ),
    );

    table("One changed key, to clients that use liveSource", [await bytesToLiveClients()]);
  } finally {
    await stopAll();
  }
}
