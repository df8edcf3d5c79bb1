import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { inspect } from "node:util";
import { createConfigStore, storeOf } from "@signalconf/core";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { resolveSettings } from "../../src/shelve/settings.ts";
import { shelveSource } from "../../src/shelve/source.ts";
import { createFolder } from "../folder.ts";

const token = "she_secret";

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/^(SHELVE|XDG)_/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("HOME", createFolder({}));
  vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => vi.unstubAllEnvs();
});

async function startShelve(values = {}, { status = 200, name = "Shop" } = {}) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, headers });
    if (!status) return;
    const list = Object.entries(values).map(([key, value]) => ({ key, value }));
    const found = /variables/.test(url)
      ? list
      : { id: 7, name: /projects/.test(url) ? name : url.split("/").pop() };
    response.writeHead(status, { location: "/moved", "set-cookie": "session=1" });
    response.end(JSON.stringify(status === 200 ? found : headers));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => (server.close(), server.closeAllConnections()));
  const url = `http://127.0.0.1:${server.address().port}`;
  return { requests, url, options: { url, token, slug: "team", project: "shop" } };
}

const open = (options, defaults = {}) => createConfigStore({ sources: [defaults, shelveSource(options)] });

test("names set known keys, else camelCase ones in groups, and all but the public are sensitive", async () => {
  const values = {
    API_BASE_URL: "/a",
    PORT: "81",
    DB_HOST: "h",
    DB_PIN: "123",
    APP_KEY: "k",
    PUBLIC_SITE_NAME: "s",
  };
  const { options, requests } = await startShelve(values);
  const store = open(options, { api: { baseUrl: "" }, port: 80 });
  expect(await store.ready).toEqual({
    api: { baseUrl: "/a" },
    port: 81,
    db: { host: "h", pin: "123" },
    appKey: "k",
    siteName: "s",
  });
  const paths = storeOf(store).sources[1].sensitive();
  expect(paths.map((path) => path.join("."))).toEqual(["api.baseUrl", "port", "db.host", "db.pin", "appKey"]);
  expect(requests.map(({ headers }) => [headers.authorization, headers.cookie])).toEqual(
    Array(3).fill([`Bearer ${token}`, undefined]),
  );
  values.PORT = "high";
  expect(await store.refresh()).toBe(false);
  expect(store.error.message).toMatch(/port.*number.*PORT in Shelve/);
  expect(store.get("port")).toBe(81);
});

test("no value is lost to a group or to another name", async () => {
  const grouped = await startShelve({ DB: "a", DB_HOST: "b", DB_PORT: "c" });
  expect(await open(grouped.options).ready).toEqual({ db: "a", dbHost: "b", dbPort: "c" });
  const twice = await startShelve({ KEY: "a", PUBLIC_KEY: "b" });
  await expect(open(twice.options).ready).rejects.toThrow("KEY names the same key");
});

test.for([
  [{ status: 400 }, 'no project "shop"'],
  [{ status: 401 }, "invalid, expired"],
  [{ status: 403 }, "scope"],
  [{ status: 404 }, 'no team "team"'],
  [{ status: 307 }, "redirects are not followed"],
  [{ status: 0 }, "no answer in 50 ms"],
  [{ name: "other" }, 'asked for "shop" but got "other"'],
])("%j has its own message, without the token", async ([behaviour, message]) => {
  const { options, requests } = await startShelve({}, behaviour);
  const error = await open({ ...options, timeout: behaviour.status === 0 ? 50 : 5000 }).ready.catch(
    (error) => error,
  );
  expect(error.message).toContain(message);
  expect(inspect(error, { depth: null })).not.toContain(token);
  expect(requests.length).toBeLessThan(2);
});

test.for([
  [".config", `token="${token}"\n`],
  [".", `# login\r\ntoken=${token}\r\n`],
])("finds settings in files and variables, and the token in ~/%s", async ([folder, login]) => {
  const { url, requests } = await startShelve({ A: "1" });
  mkdirSync(join(process.env.HOME, folder), { recursive: true });
  writeFileSync(join(process.env.HOME, folder, ".shelve"), login);
  const root = createFolder({ "pnpm-workspace.yaml": "", "shelve.json": '{"defaultEnv":"preview"}' });
  const cwd = join(root, "app");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{"name":"shop"}');
  writeFileSync(join(cwd, ".shelverc.json"), '{"slug":"file"}');
  vi.stubEnv("SHELVE_URL", url);
  vi.stubEnv("SHELVE_TEAM_SLUG", "variable");
  expect(await open({ cwd }).ready).toEqual({ a: "1" });
  expect(requests[0].headers.authorization).toBe(`Bearer ${token}`);
  expect(requests.map(({ url }) => url)).toEqual(
    ["projects/name/shop", "environments/preview", "projects/7/variables/env/7"].map(
      (path) => `/api/teams/file/${path}`,
    ),
  );
});

test("a missing or broken token is refused before any request", () => {
  const resolve = (token) => () => resolveSettings({ token }, { own: {}, fallback: {} }, process.env);
  expect(resolve(undefined)).toThrow("set SHELVE_TOKEN");
  expect(resolve("she_a\nb")).toThrow("copy it again");
});

test.for([`token="she_saved"\n`, ""])("SHELVE_TOKEN goes to the Shelve of the saved login (%j)", (saved) => {
  const HOME = createFolder({ ".config/.shelve": `${saved}url="https://shelve.example/"\n` });
  const resolve = (variables) =>
    resolveSettings({ project: "shop", slug: "team" }, { own: {}, fallback: {} }, { HOME, ...variables });
  expect(resolve({ SHELVE_TOKEN: token })).toMatchObject({ url: "https://shelve.example", token });
  const other = { SHELVE_URL: "https://other.example" };
  expect(resolve({ ...other, SHELVE_TOKEN: token })).toMatchObject({ url: other.SHELVE_URL, token });
  expect(() => resolve(other)).toThrow("set SHELVE_TOKEN");
});
