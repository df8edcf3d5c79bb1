import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { findProgram, redis } from "../../../../test/support/programs.ts";
import { tempFolder } from "./instance.ts";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A certificate for this machine that is its own authority. */
export function makeCertificate() {
  const folder = tempFolder();
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost";
  const names = ["-addext", "subjectAltName=DNS:localhost,IP:127.0.0.1"];
  execFileSync("openssl", [...request.split(" "), ...names, "-out", cert, "-keyout", key], { stdio: "pipe" });
  return { cert, key };
}

/** Runs a real server on loopback until the current test ends. `admin` is a client of its port without TLS. */
export async function startRedis({ lines = [], password, port, certificate, isSentinel } = {}) {
  const folder = tempFolder();
  port ??= await freePort();
  const tlsPort = certificate && (await freePort());
  const config = [
    "bind 127.0.0.1",
    `port ${port}`,
    ...(isSentinel ? [] : ['save ""', "repl-diskless-sync-delay 0"]),
    ...(password ? [`requirepass "${password}"`] : []),
    ...(password && !isSentinel ? [`masterauth "${password}"`] : []),
    ...(certificate
      ? [
          `tls-port ${tlsPort}`,
          `tls-cert-file ${certificate.cert}`,
          `tls-key-file ${certificate.key}`,
          `tls-ca-cert-file ${certificate.cert}`,
          "tls-auth-clients no",
          "tls-replication yes",
        ]
      : []),
    ...lines,
  ];
  writeFileSync(join(folder, "redis.conf"), config.join("\n"));
  const child = spawn(findProgram(redis), ["redis.conf", ...(isSentinel ? ["--sentinel"] : [])], {
    cwd: folder,
  });
  const exited = once(child, "exit");
  const admin = new Redis({ host: "127.0.0.1", port, password, lazyConnect: true }).on("error", () => {});
  async function kill() {
    admin.disconnect();
    child.kill("SIGKILL");
    await exited;
  }
  onTestFinished(kill);
  await new Promise((resolve, reject) => {
    let output = "";
    child.stdout.on("data", (chunk) => /Ready to accept|\+monitor/.test((output += chunk)) && resolve());
    child.stderr.on("data", (chunk) => (output += chunk));
    void exited.then(() => reject(new Error(output)));
  });
  return {
    port,
    tlsPort,
    url: `redis://127.0.0.1:${port}`,
    admin,
    kill,
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
  };
}

/** An address that can move, as a DNS name or a load balancer's does. Open connections stay where they are. */
export async function startProxy(port: number) {
  const sockets = new Set();
  const server = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    moveTo: (next: number) => (port = next),
    /** The open connections carry nothing more, and neither end is told. */
    dropSilently: () => sockets.forEach((socket) => socket.unpipe().pause()),
  };
}
