import type { Version } from "@signalconf/server";
import { call, Failure } from "./call.ts";

/** Up to `count` versions, newest first. One page is held at a time, and the service ends a page of large ones early. */
export async function* readVersions(count: number, before?: number): AsyncGenerator<Version> {
  for (let left = count, below = before; left > 0;) {
    const page = await call<Version[]>(`history?limit=${left}${below ? `&before=${below}` : ""}`);
    yield* page;
    left -= page.length;
    below = page.at(-1)?.version ?? 1;
    if (below === 1) return;
  }
}

/** The newest version below `before`, if the history has one. */
export async function versionBelow(before: number): Promise<Version | undefined> {
  return (await call<Version[]>(`history?limit=1&before=${before}`))[0];
}

export async function readVersion(version: number): Promise<Version> {
  const found = await versionBelow(version + 1);
  if (found?.version !== version) throw new Failure(`The history has no version ${version}.`);
  return found;
}
