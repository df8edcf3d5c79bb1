import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { built } from "./built.ts";

/** Makes the system refuse to replace `path`, as it does with EBUSY for a mount point, which only root could make. */
function refuseToReplace(path: string, code: string) {
  const rename = fs.renameSync;
  const spy = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (to === path) throw Object.assign(new Error(code), { code });
    rename(from, to);
  });
  onTestFinished(() => spy.mockRestore());
}

test("a document that is a single-file mount is named, and nothing is left behind", async () => {
  const site = built({ "config.json": `{"title":"Mounted"}` });
  const before = site.all();
  refuseToReplace(join(site.cwd, "config.json"), "EBUSY");
  await expect(site.run({ CONFIG_TITLE: "US" })).rejects.toThrow(/EBUSY.*single file.*--from.*config\.json/);
  expect(site.all()).toEqual(before);
});

test("such a mount is inlined when no variable changes it", async () => {
  const site = built({ "config.json": `{"title":"Mounted"}` });
  refuseToReplace(join(site.cwd, "config.json"), "EBUSY");
  expect((await site.run()).written).toEqual(["index.html"]);
  expect(site.all()["index.html"]).toContain(`{"title":"Mounted"}`);
});

test.for([{}, { CONFIG_TITLE: "Second" }])("a failure halfway puts every file back (%j)", async (env) => {
  const site = built({ "config.json": { title: "EU" }, "config.json.gz": "", "index.html.gz": "" });
  await site.run({ CONFIG_TITLE: "First" });
  const before = site.all();
  refuseToReplace(join(site.cwd, "index.html.gz"), "EIO");
  await expect(site.run(env)).rejects.toThrow(/EIO\), and no file has changed.*index\.html\.gz/);
  expect(site.all()).toEqual(before);
});

test("a folder that was made for the document goes again", async () => {
  const site = built({}, { document: { url: "env/a/config.json", file: "env/a/config.json" } });
  const before = site.all();
  refuseToReplace(join(site.cwd, "index.html"), "EIO");
  await expect(site.run({ CONFIG_TITLE: "US" })).rejects.toThrow("EIO");
  expect(site.all()).toEqual(before);
});
