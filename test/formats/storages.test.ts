import { describe, expect, test } from "vitest";
import { cli, env, serve, type Service } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { FORMATS, readJson, releasedApp, releasedStorage, shows, STORAGES } from "./released.ts";

const { open } = useBrowser();

const OVERRIDDEN = { banner: "Café", region: "dev", flow: "classic", api: { retries: 5 } };

/** The history gives the overrides of both sides as one tree. */
function historyEntry(stored: Record<string, object | undefined>) {
  const { version, time, message, author, via, values, serverValues, below, serverBelow } = stored;
  return {
    version,
    time,
    message,
    values: { ...values, ...serverValues },
    ...(author && { author, via, below: { ...below, ...serverBelow } }),
  };
}

function commandsFor(app: App, { url }: Service, variables = env) {
  return async (...args: string[]) => (await app.run([...cli, ...args, "--url", url], variables)).stdout;
}

describe.each(STORAGES)("%s", (kind) => {
  test.each(FORMATS)("of format %i opens under its build, and its history goes on", async (format) => {
    await using app = releasedApp(format);
    const { address, versions } = await releasedStorage(app, kind);
    expect(versions[0].format).toBe(format);
    const service = await serve(app, ["build"], address);
    const run = commandsFor(app, service);

    expect(await service.read("history")).toMatchObject(versions.map(historyEntry));
    expect(await run("history")).toMatch(/Retry more\n +api\.retries .*5\n[^]*Campaign\n +banner .*"Café"/);
    const tab = await open(`${service.url}?id=josé`);
    await shows(tab, OVERRIDDEN);

    expect(await run("rollback", "1")).toContain(`Version ${versions.length + 1}\n`);
    await expect.poll(() => service.read("builds")).toContainEqual(expect.objectContaining({ streams: 1 }));
    // So the next value can come only from the stream.
    await tab.context().route("**/config.json*", (route) => route.abort());
    await service.patch({ region: "us" });
    await shows(tab, { ...OVERRIDDEN, region: "us", api: { retries: 2 } });
    expect(tab.errors).toEqual([]);
  });

  test("of format 2 keeps its rules, its server-only override and its token", async () => {
    await using app = releasedApp(2);
    const service = await serve(app, ["build"], (await releasedStorage(app, kind)).address);
    // Under the name new-checkout, user-1 is within 30% and josé is not.
    await shows(await open(`${service.url}?id=user-1`), { ...OVERRIDDEN, flow: "one-page" });
    await shows(await open(`${service.url}?id=josé&plan=staff`), { ...OVERRIDDEN, flow: "staff" });
    expect(await service.read("server/config.json")).toMatchObject({ rateLimit: 50 });
    expect(await service.document()).toEqual({ banner: "Café", api: { retries: 5 } });

    expect(await commandsFor(app, service)("token", "list")).toMatch(
      /deploy-bot +write .*by SIGNALCONF_TOKEN/,
    );
    const asBot = commandsFor(app, service, { SIGNALCONF_TOKEN: readJson(app, "tokens.json")[kind] });
    expect(await asBot("set", "rateLimit", "60")).toMatch(/rateLimit +50 → 60/);
    expect((await service.read("history"))[0]).toMatchObject({ version: 5, author: "deploy-bot" });
  });

  test("of format 2 remembers its build, so a later service warns of that build's tabs", async () => {
    await using app = releasedApp(2);
    const { id } = readJson(app, "build/signalconf.manifest.json").configs["~config"].live;
    // This service never sees the build, and takes text where that has a number.
    app.delete("build");
    app.delete("config.schema.js");
    app.write({ "config.json": { ...readJson(app, "config.json"), api: { retries: "few" } } });
    const { firstServed } =
      kind === "files"
        ? readJson(app, `files/builds/build-${id}.json`)
        : JSON.parse(readJson(app, "redis.json").signalconf[`build:${id}`]);
    const service = await serve(app, [], (await releasedStorage(app, kind)).address);
    const run = commandsFor(app, service);

    const stream = await service.call(`events?build=${id}`);
    expect(await service.read("builds")).toContainEqual({
      id,
      streams: 1,
      isKnown: true,
      isCurrent: false,
      firstServed: new Date(firstServed).toISOString(),
    });
    const { warnings } = JSON.parse(await run("set", "api.retries", "many", "--json"));
    expect(warnings.join("\n")).toMatch(/1 open tab .* will refuse this value[^]*api\.retries/);
    await stream.body!.cancel();
  });
});

test("an export of format 2 is imported whole", async () => {
  await using app = releasedApp(2);
  const service = await serve(app, ["build"]);
  await commandsFor(app, service)("import", "export.json");
  const { values, serverValues } = readJson(app, "export.json");
  expect(await service.read("overrides")).toEqual({ ...values, ...serverValues });
  expect(await service.read("server/config.json")).toMatchObject({ rateLimit: 50 });
});
