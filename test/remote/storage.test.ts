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
