import { expect } from "vitest";
import { testEach } from "./each-tool.ts";
import { defaults } from "./fixture.ts";
import { env, setUp } from "./project.ts";
import { tools } from "./tools.ts";

testEach(tools.filter(({ watch }) => watch))(
  "$name: watch mode follows the defaults, also past a broken file",
  async (tool) => {
    const app = setUp(tool, { entry: "small" });
    const watcher = app.start(tool.watch!, env);
    const built = () => Object.values(app.readAll("dist")).join();
    // A tool may write its output before it has begun to watch, so an edit is repeated until it is seen.
    const save = (config: object | string, seen: () => string, text: string) =>
      expect
        .poll(() => seen().includes(text) || (app.write({ "config.json": config }), watcher.output()), {
          interval: 700,
        })
        .toBe(true);

    await expect.poll(() => built().includes("retries"), { timeout: 90_000 }).toBe(true);
    await save({ ...defaults, title: "Edited once", added: 1 }, built, "Edited once");
    expect(app.read("signalconf.d.ts")).toContain("added");
    await save(`{ "title": `, watcher.output, "config.json:1");
    await save({ ...defaults, title: "Mended" }, built, "Mended");
  },
);
