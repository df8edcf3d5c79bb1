import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { freePort, startProcess } from "../support/process.ts";
import { findProgram, nginx } from "../support/programs.ts";

const manual = readFileSync(new URL("../../docs/deploying.md", import.meta.url), "utf8");

/** Serves `root` with the manual's nginx config until the current test ends, and gives its URL. */
export const startNginx = (root: string) =>
  runNginx((address) =>
    /```nginx\n([^]*?)```/
      .exec(manual)![1]
      .replace("listen 8080", `listen ${address}`)
      .replace("/usr/share/nginx/html", root),
  );

/** Runs one `server` block until the current test ends, and gives its URL. */
export async function runNginx(serverAt: (address: string) => string) {
  const port = await freePort();
  const prefix = mkdtempSync(join(tmpdir(), "signalconf-nginx-"));
  const server = serverAt(`127.0.0.1:${port}`);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  writeFileSync(
    join(prefix, "nginx.conf"),
    `daemon off; pid nginx.pid; user ${userInfo().username}; events {}
    http {
      access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(" ")}
      types { text/html html; text/javascript js; application/json json; }
      ${server}
    }`,
  );
  const running = startProcess(
    [findProgram(nginx), "-p", prefix, "-c", "nginx.conf", "-e", "stderr"],
    prefix,
  );
  onTestFinished(async () => {
    await running.stop();
    rmSync(prefix, { recursive: true });
  });
  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(() => fetch(url).then(({ status }) => status, running.output)).toBe(200);
  return url;
}
