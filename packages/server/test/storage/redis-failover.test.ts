import { expect, test, vi } from "vitest";
import { eventually, openInstance } from "./instance.ts";
import { freePort, makeCertificate, startRedis } from "./redis-servers.ts";

vi.setConfig({ testTimeout: 90_000 });

const password = "hunter2";

/** Both instances have the first write before `fail`, and both go on with the new primary after it. */
async function survives(url: string, fail: () => Promise<{ admin }>) {
  const printed = vi.spyOn(console, "error");
  const both = [await openInstance(url), await openInstance(url)];
  await both[0].write({ n: 1 });
  await eventually(() => both[1].told.count).toBeGreaterThan(0);
  const { admin } = await fail();

  async function recovers({ states, health }) {
    await eventually(() => health().then(states)).toContain("unreachable");
    await eventually(health).toBe("ok");
  }
  await Promise.all(both.map(recovers));
  expect((await both[1].newest()).values).toEqual({ n: 1 });
  const told = both[0].told.count;
  const version = await both[1].write({ n: 2 });
  await eventually(() => both[0].told.count).toBeGreaterThan(told);
  expect(await both[0].newest()).toMatchObject({ version, values: { n: 2 } });
  expect(await admin.hget("signalconf", "version")).toBe(`${version}`);
  expect(JSON.stringify(both.map(({ entries }) => entries))).not.toContain(password);
  expect(printed).not.toHaveBeenCalled();
}

test.for(["killed", "replaced"])("Sentinel, with TLS and passwords: the primary is %s", async (how) => {
  const certificate = makeCertificate();
  const primary = await startRedis({ password, certificate });
  const replica = await startRedis({
    password,
    certificate,
    lines: [`replicaof 127.0.0.1 ${primary.tlsPort}`],
  });
  await eventually(() => primary.admin.info("replication")).toContain("state=online");
  const sentinel = await startRedis({
    isSentinel: true,
    password: `${password}-sentinel`,
    certificate,
    lines: [
      `sentinel monitor main 127.0.0.1 ${primary.tlsPort} 1`,
      `sentinel auth-pass main ${password}`,
      "sentinel down-after-milliseconds main 1500",
      "sentinel failover-timeout main 3000",
    ],
  });
  await eventually(async () => (await sentinel.admin.call("sentinel", "replicas", "main")).flat()).toContain(
    "ok",
  );
  // The first sentinel of the list is down.
  const hosts = `127.0.0.1:${await freePort()},127.0.0.1:${sentinel.tlsPort}`;
  const url = `rediss+sentinel://:${password}@${hosts}/main?sentinelPassword=${password}-sentinel&ca=${certificate.cert}`;
  for (const [right, wrong, message] of [
    ["/main", "/other", /primary's name/],
    ["/main", "/main/99", /DB index/],
    ["-sentinel", "-wrong", /WRONGPASS/],
    [`:${password}@`, ":wrong@", /WRONGPASS/],
  ])
    await expect(openInstance(url.replace(right, wrong), { startDegraded: true })).rejects.toThrow(message);

  await survives(url, async () => {
    await (how === "killed" ? primary.kill() : sentinel.admin.call("sentinel", "failover", "main"));
    return replica;
  });
});

test.for(["kill", "freeze"])("Cluster, with TLS and a password: %s the primary", async (how) => {
  const certificate = makeCertificate();
  const nodes = [];
  while (nodes.length < 4) {
    const bus = await freePort();
    const lines = [
      "cluster-enabled yes",
      "tls-cluster yes",
      `cluster-port ${bus}`,
      "cluster-node-timeout 1500",
    ];
    nodes.push({ bus, ...(await startRedis({ password, certificate, lines })) });
  }
  const [primary, second, third, replica] = nodes;
  const slot = await primary.admin.cluster("KEYSLOT", "signalconf");
  const slots = Array.from({ length: 16384 }, (_, index) => index);
  await primary.admin.cluster("ADDSLOTS", slot);
  await second.admin.cluster("ADDSLOTS", slots.slice(0, slot));
  await third.admin.cluster("ADDSLOTS", slots.slice(slot + 1));
  for (const [index, { admin }] of nodes.entries())
    for (const { tlsPort, bus } of nodes.slice(index + 1))
      await admin.cluster("MEET", "127.0.0.1", tlsPort, bus);
  for (const { admin } of nodes) await eventually(() => admin.cluster("INFO")).toContain("cluster_state:ok");
  await replica.admin.cluster("REPLICATE", await primary.admin.cluster("MYID"));
  await eventually(() => replica.admin.info("replication")).toContain("master_link_status:up");
  for (const { admin } of nodes) await eventually(() => admin.cluster("NODES")).toContain("slave");

  const hosts = [primary, second].map(({ tlsPort }) => `127.0.0.1:${tlsPort}`).join(",");
  const url = `rediss+cluster://:${password}@${hosts}?ca=${certificate.cert}`;
  await expect(openInstance(url.replace(password, "wrong"), { startDegraded: true })).rejects.toThrow(
    /WRONGPASS/,
  );
  await expect(openInstance(`redis://:${password}@127.0.0.1:${second.port}`)).rejects.toThrow(
    /redis\+cluster/,
  );
  await survives(url, async () => {
    await primary[how]();
    return replica;
  });
});
