import { expect, test } from "vitest";
import { createShop, nextConfig, quiet, shopPages, startNext } from "./app.ts";

test("next build tells of each file once, and so does the server", async () => {
  await using app = createShop({
    ...nextConfig({}),
    ...shopPages(),
    "config.yaml": "title: Hidden",
    "public/config.json": `{ "title": "a",\n"title": "b" }`,
  });
  const { output } = await app.run(["next", "build"], quiet);
  expect(output.match(/title is given twice|config\.yaml is not read/g)?.sort(), output).toEqual([
    "config.yaml is not read",
    "title is given twice",
  ]);
  const server = await startNext(app, ["start"]);
  await (await fetch(`${server.url}/dynamic`)).text();
  const started = (await server.stop()).output;
  expect(started.match(/config\.json:2: title is given twice/g), started).toHaveLength(1);
});
