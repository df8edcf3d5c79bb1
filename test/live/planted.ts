import { expect } from "vitest";

/** The override of a server-only key, which no browser and no log may get. */
export const PLANTED = "planted-private-value";

/** The first event of a stream. */
async function firstEvent(url: string) {
  const reader = (await fetch(url)).body!.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  while (!/^data:.*\n/m.test(text)) text += (await reader.read()).value ?? expect.fail(`${url} ended`);
  await reader.cancel();
  return text;
}

/** Checks that each of `paths` below `url` has the public `marker`, and not the planted value. */
export async function expectOnlyPublic(url: string, paths: string[], marker: string) {
  for (const path of paths) {
    const text = path.includes("events")
      ? await firstEvent(url + path)
      : await (await fetch(url + path)).text();
    expect(text, path).toContain(marker);
    expect(text, path).not.toContain(PLANTED);
  }
}

/** What a hosted service sends to anyone. */
export const PUBLIC_ROUTES = ["config.json", "_signalconf/events", "_signalconf/events?patches"];
