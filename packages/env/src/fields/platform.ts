declare const process: { env: Record<string, string | undefined> };

interface Globals {
  process?: { env?: object; versions?: { node?: string } };
  Deno?: unknown;
}

const globals = globalThis as Globals;

export const processEnv = (): object | undefined => globals.process?.env;

/** Node comes first, so that tests under jsdom can read server variables. */
export const runsOnServer = (): boolean =>
  !!(globals.process?.versions?.node ?? globals.Deno) ||
  !("window" in globalThis || "importScripts" in globalThis);

export function nodeEnv(): string | undefined {
  try {
    // Spelled out, because bundlers replace exactly these words.
    return process.env.NODE_ENV;
  } catch {
    return undefined;
  }
}
