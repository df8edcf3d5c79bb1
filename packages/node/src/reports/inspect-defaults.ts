import { ConfigError } from "@signalconf/core";
import type { Options } from "../options/options.ts";
import { inspect, type Inspection, type ProjectView, settingsOf } from "./inspect.ts";

/** Runs `read` while config modules see no variables, so that none can get into a file that is committed. */
export async function withoutEnvironment<Result>(read: () => Result | Promise<Result>): Promise<Result> {
  const real = process.env;
  // Git needs these for `extends`.
  process.env = { PATH: real.PATH, HOME: real.HOME };
  try {
    return await read();
  } finally {
    process.env = real;
  }
}

/** A project as its config files and schemas have it, the same on every machine. */
export const inspectDefaults = (view: ProjectView): Promise<Inspection & { options: Options }> =>
  withoutEnvironment(async () => {
    const settings = settingsOf(view);
    const { options } = settings;
    const sources = (options.sources ?? ["file"]).filter((entry) => [entry].flat()[0] === "file");
    const local = {
      ...options,
      sources,
      envName: false,
      globalRc: false,
      shelve: false,
      expand: false,
      overrides: {},
    } as const;
    const inspection = await inspect(
      { ...settings, options: local, env: {}, dotenv: false },
      { warn: view.warn },
    );
    if (!inspection.isComplete) throw new ConfigError("invalid", inspection.issues);
    return { ...inspection, options };
  });
