import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { runNginx } from "../deploy/nginx.ts";
import { type App, createApp } from "../support/app.ts";
import { readPage } from "../support/manual.ts";
import { authorization, cli, defaults, env, serve } from "./service.ts";

let app: App;
beforeAll(() => void (app = createApp({ "config.json": defaults })));
afterAll(() => app.remove());

const commandsAt =
  (url: string) =>
  (line: string, token = env.SIGNALCONF_TOKEN) =>
    app.attempt([...cli, ...line.split(" "), "--url", url], { SIGNALCONF_TOKEN: token });

test("token add, list and remove", async () => {
  const run = commandsAt((await serve(app)).url);
  const added = await run("token add ci --role write");
  expect(added.stdout).toMatch(/^sct_\w+\n$/);
  const writer = added.stdout.trim();
  const reader = JSON.parse((await run("token add backend --role read --json")).stdout);
  expect(reader).toMatchObject({ ok: true, name: "backend", role: "read" });
  expect((await run("token list")).stdout).toMatch(
    /^ +ci +write +\S+Z +by SIGNALCONF_TOKEN\n +backend +read/,
  );

  expect((await run("set banner Sale", writer)).code).toBe(0);
  expect((await run("history", reader.token)).stdout).toMatch(/^1 +\S+ +ci \(token\)/);
  expect((await run("token remove ci")).stdout).toBe("Removed ci.\n");
  for (const [line, token, message] of [
    ["set banner No", reader.token, "needs the role write, and backend has the role read"],
    ["get banner", writer, "This token was removed"],
    ["token remove ci", undefined, "no token of that name"],
    ["token remove backend?", undefined, "no token of that name"],
    ["token add other", undefined, "Expected --role"],
    ["token list other", undefined, "Expected token add"],
  ])
    expect(await run(line, token), line).toMatchObject({ code: 2, output: expect.stringContaining(message) });
  expect(JSON.parse((await run("token list --json")).stdout).tokens).toMatchObject([{ name: "backend" }]);
});

test("a sign-in needs a trusted proxy, and no token", async () => {
  const line = [...cli, "serve", "--port", "0", "--user-header", "X-User"];
  expect(await app.attempt(line)).toMatchObject({
    code: 2,
    output: expect.stringContaining("--trust-proxy"),
  });
  const running = app.start([...line, "--trust-proxy", "127.0.0.1"], { SIGNALCONF_TOKEN: "" });
  onTestFinished(async () => void (await running.stop()));
  await running.waitFor(/Inspector: http/);
});

/** Answers as oauth2-proxy's `/oauth2/auth` does under `--set-xauthrequest`. The cookie is the user's name. */
async function startSignIn() {
  const server = createServer(({ headers: { cookie } }, response) =>
    response.writeHead(cookie ? 202 : 401, cookie ? { "x-auth-request-email": cookie } : {}).end(),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

test("the manual's nginx config signs people in, lets tokens by, and drops a client's own header", async () => {
  const flags =
    "--trust-proxy 127.0.0.1 --user-header X-User --writers ana,ben --writers 李 --name Production";
  const service = await serve(app, flags.split(" "));
  const signIn = await startSignIn();
  const url = await runNginx((address) =>
    /```nginx\n([^]*?)```/
      .exec(readPage("docs/team.md"))![1]
      .replace("listen 80;", `listen ${address}; location = / { return 200; }`)
      .replaceAll("127.0.0.1:8080", new URL(service.url).host)
      .replaceAll("127.0.0.1:4180", signIn),
  );
  const ask = (path: string, headers = {}, init = {}) =>
    fetch(url + path, { headers, redirect: "manual", ...init });
  const write = async (headers: object, path = "_signalconf/overrides") =>
    (await ask(path, headers, { method: "PATCH", body: '{"banner":"Sale"}' })).status;

  for (const path of ["config.json", "_signalconf/events", "_signalconf/alive", "_signalconf/health"]) {
    const response = await ask(path);
    expect(response.status, path).toBe(200);
    await response.body!.cancel();
  }
  expect((await ask("_signalconf/")).headers.get("location")).toContain("/oauth2/start");
  expect(await (await ask("_signalconf/state", { cookie: "eve" })).json()).toMatchObject({
    name: "Production",
    caller: { name: "eve", role: "read", via: "proxy" },
  });

  const claim = { "x-user": "ana" };
  expect(await write(claim)).toBe(302);
  expect(await write(claim, "other/_signalconf/overrides")).toBe(401);
  expect(await write({ ...claim, authorization: "Bearer eyJhbGciOiJub25lIn0.e30." })).toBe(401);
  expect(await write({ ...claim, cookie: "eve" })).toBe(403);
  expect(await write({ cookie: "ana", origin: "https://other.example" })).toBe(403);
  expect(await write({ cookie: "ben", origin: new URL(url).origin })).toBe(200);
  expect(await write({ cookie: Buffer.from("李").toString("latin1") })).toBe(200);
  expect(await write({ authorization })).toBe(200);
  const { stdout } = await commandsAt(url)("history");
  expect(stdout.match(/(?<=Z {2}).*/g)).toEqual(["SIGNALCONF_TOKEN", "李", "ben"]);
});
