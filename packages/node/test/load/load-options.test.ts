import { expect, onTestFinished, test, vi } from "vitest";
import { loadConfig, loadConfigSync } from "../../src/load/load-config.ts";
import { createProject } from "../project.ts";

const URL = "http://127.0.0.1:9/";
const defaults = { "config.json": { title: "Shop" } };
const optionsFile = (options: object) => ({
  "signalconf.config.js": `export default ${JSON.stringify(options)};`,
});

test.for([true, "/config/", "localhost:8080"])(
  "live: %s names no service that Node can find",
  async (live) => {
    const { cwd } = createProject(defaults);
    await expect(loadConfig({ cwd, live: live as string })).rejects.toThrow("pass its full URL");
  },
);

test("loadConfigSync refuses live, and a token is not printed", async () => {
  const { cwd } = createProject(defaults);
  expect(() => loadConfigSync({ cwd, live: URL })).toThrow("use await loadConfig()");
  const error = await loadConfig({ cwd, live: { uri: URL, token: "s3cret" } as never }).catch(String);
  expect(error).toContain("url");
  expect(error).not.toContain("s3cret");
});

test.for([
  { live: true, load: loadConfig, remedy: "pass its full URL" },
  { live: URL, load: loadConfigSync, remedy: "use await loadConfig()" },
])(
  "live: $live in the options file is a warning where it cannot be followed",
  async ({ live, load, remedy }) => {
    const { cwd, warnings } = createProject({ ...defaults, ...optionsFile({ live }) });
    await load({ cwd, live: false });
    expect(warnings).toEqual([]);
    expect((await load({ cwd })).current).toEqual({ title: "Shop" });
    expect(warnings).toEqual([expect.stringContaining(remedy)]);
  },
);

test("an option that only the plugin has is named", () => {
  const { cwd, warnings } = createProject({ ...defaults, ...optionsFile({ dts: false }) });
  loadConfigSync({ cwd, persist: true } as object);
  expect(warnings).toEqual([expect.stringContaining("persist is an option of the plugin")]);
});

test("envDir moves the .env files, and `dotenv` still names its own", () => {
  const { cwd, warnings } = createProject({
    ...defaults,
    ...optionsFile({ envDir: "env" }),
    ".env": "CONFIG_TITLE=root",
    "env/.env.staging": "CONFIG_TITLE=moved",
  });
  const title = (options: object) =>
    loadConfigSync({ cwd, env: {}, envName: "staging", ...options }).get("title");
  expect([{}, { envDir: false }, { envDir: "." }, { dotenv: ".env" }].map(title)).toEqual([
    "moved",
    "Shop",
    "root",
    "root",
  ]);
  expect(warnings).toEqual([]);
  title({ envDir: "evn" });
  expect(warnings).toEqual([expect.stringContaining("there is no such folder")]);
});

test("a working folder with no config is named", () => {
  const { cwd } = createProject({});
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(process, "cwd").mockReturnValue(cwd);
  onTestFinished(() => void vi.restoreAllMocks());
  loadConfigSync({ cwd, env: {} });
  expect(warn).not.toHaveBeenCalled();
  loadConfigSync({ env: {} });
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining(`no config in the working folder, ${cwd}`),
  );
});
