import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { freePort } from "../support/process.ts";
import { findProgram, machineNode, redis } from "../support/programs.ts";

const prelude = `import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { createStorage, prefixStorage } from "unstorage";
import fsDriver from "unstorage/drivers/fs";
import { createConfigStore } from "signalconf";
import { storageSource } from "signalconf/node";
const open = (...args) => createConfigStore({ sources: [{ port: 80 }, storageSource(...args)] });
async function until(check) { while (!check()) await setTimeout(10); }
`;

test("follows a file under a mount, and keeps the last good value through a partial write and a removal", async () => {
  await using app = createApp({
    "data/app.json": '{"port":"81","id":12345678901234567890}',
    "main.js": `${prelude}
      const storage = createStorage().mount("data", fsDriver({ base: "data" }));
      const store = open(prefixStorage(storage, "data"), "app.json");
      console.log(JSON.stringify(await store.ready));
      for (const [text, code] of [['{"port":82}'], ['{"port":8', "malformed"], [null, "absent"], ['{"port":83}']]) {
        const before = store.current;
        text ? fs.writeFileSync("data/app.json", text) : fs.rmSync("data/app.json");
        await until(() => (code ? store.error?.code === code : store.current !== before));
        console.log(store.current.port);
      }
      store.dispose();`,
  });
  const { stdout } = await app.run([machineNode(), "main.js"]);
  expect(stdout).toBe('{"port":81,"id":"12345678901234567890"}\n82\n82\n82\n83\n');
});

test("reports a missing key and an error that the driver returns, and its timer lets the process end", async () => {
  await using app = createApp({
    "data/other": "",
    "main.js": `${prelude}
      fs.symlinkSync("loop", "data/loop");
      const storage = createStorage({ driver: fsDriver({ base: "data" }) });
      for (const key of ["none", "loop"])
        await open(storage, key, { required: true, watch: false, interval: 20 }).ready.catch(({ code }) => console.log(code));`,
  });
  expect((await app.run([machineNode(), "main.js"])).stdout).toBe("absent\nunreachable\n");
});

test("polls Redis for the writes of another client", async () => {
  const port = await freePort();
  await using app = createApp({
    "main.js": `${prelude}
      import redisDriver from "unstorage/drivers/redis";
      const [reader, writer] = [1, 2].map(() => createStorage({ driver: redisDriver({ host: "127.0.0.1", port: ${port} }) }));
      await writer.setItem("app", { port: 81 });
      const store = open(reader, "app", { interval: 20, watch: false });
      console.log((await store.ready).port);
      await writer.setItem("app", { port: 82 });
      await until(() => store.current.port !== 81);
      console.log(store.current.port);
      store.dispose();
      await Promise.all([reader.dispose(), writer.dispose()]);`,
  });
  await app
    .start([findProgram(redis), "--bind", "127.0.0.1", "--port", `${port}`, "--save", ""])
    .waitFor(/Ready to accept/);
  expect((await app.run([machineNode(), "main.js"])).stdout).toBe("81\n82\n");
});

const database = `${prelude}
  import { createDatabase } from "db0";
  import sqlite from "db0/connectors/node-sqlite";
  import db0Driver from "unstorage/drivers/db0";
  const storage = createStorage().mount("db", db0Driver({ database: createDatabase(sqlite({ name: ":memory:" })) }));
  const db = prefixStorage(storage, "db");
  const show = (from, key) =>
    open(from, key, { required: true, watch: false }).ready.then(JSON.stringify, ({ code, message }) => code + message.match(/ (?=api)\\S+:|$/)).then(console.log);
`;

test("reads either column of db0, and names a rounded number and a key that has both", async () => {
  await using app = createApp({
    "main.js": `${database}
      await db.setItem("text", { port: "81" });
      await db.setItemRaw("blob", '{"id":12345678901234567890}');
      await db.setItem("long", '{"api":{"id":12345678901234567890}}');
      await db.setItem("broken", '{"port":8');
      for (const [key, port] of [["same", 82], ["both", 83]]) {
        await db.setItemRaw(key, '{"port":82}');
        await db.setItem(key, { port });
      }
      for (const key of ["text", "blob", "long", "broken", "none", "same", "both"]) await show(db, key);`,
  });
  // The machine's own Node may be too old for node:sqlite.
  const { stdout, output } = await app.run(["node", "main.js"]);
  expect(stdout.trim().split("\n")).toEqual([
    '{"port":81}',
    '{"port":80,"id":"12345678901234567890"}',
    "malformed api.id:",
    "malformed",
    "absent",
    '{"port":82}',
    '{"port":82}',
  ]);
  expect(output.match(/key \w+ has one value from setItemRaw/g)).toEqual([
    "key both has one value from setItemRaw",
  ]);
});

test("reads db0 through the http driver, and takes its 404 for a missing key", async () => {
  await using app = createApp({
    "main.js": `${database}
      import { createServer } from "node:http";
      import { once } from "node:events";
      import httpDriver from "unstorage/drivers/http";
      import { createStorageServer } from "unstorage/server";
      const server = createServer(createStorageServer(storage).handle).listen(0, "127.0.0.1");
      await once(server, "listening");
      const remote = createStorage({ driver: httpDriver({ base: "http://127.0.0.1:" + server.address().port }) });
      await db.setItem("app", { port: 81 });
      for (const key of ["db:app", "db:none"]) await show(remote, key);
      server.close();
      server.closeAllConnections();`,
  });
  expect((await app.run(["node", "main.js"])).stdout).toBe('{"port":81}\nabsent\n');
});
