import {
  after,
  type Answer,
  entriesToValues,
  isError,
  mergeLayers,
  type NamedSource,
  publicSource,
  readGlobal,
  type Segments,
  type Source,
  sourceError,
  warnOfUnknown,
  withRefresh,
} from "@signalconf/core";
import { checkTimes } from "../sources/check-times.ts";
import { isPublicName, shelvePaths } from "./names.ts";
import { requestVariables } from "./request.ts";
import {
  type ProjectSettings,
  readProjectSettings,
  resolveSettings,
  type ShelveOptions,
  type Variables,
} from "./settings.ts";

export interface ShelveSource extends Source {
  /** The paths of the values that are not public. */
  sensitive: () => Segments[];
  /** The private names that a public store was not given. The list is another one after each answer. */
  withheld: () => string[];
}

/** A source of the Shelve variables that `load` gives. */
export function shelveLayer(load: Source["load"], publicOnly?: boolean): ShelveSource {
  let paths = new Map<string, string[]>();
  // Never emptied: after a refused load the snapshot still holds the values of an earlier one.
  const secrets = new Map<string, Segments>();
  let withheld: string[] = [];
  function visible(answer: Answer): Answer {
    if (!publicOnly || isError(answer)) return answer;
    withheld = Object.keys(answer).filter((name) => !isPublicName(name));
    return Object.fromEntries(Object.entries(answer).filter(([name]) => isPublicName(name)));
  }
  return {
    name: "Shelve",
    untyped: true,
    load: () => after(load(), visible),
    prepare(variables, { below, report }) {
      paths = shelvePaths(Object.keys(variables), mergeLayers(below), report);
      for (const [name, path] of paths) if (!isPublicName(name)) secrets.set(JSON.stringify(path), path);
      const entries = [...paths].map(([variable, path]) => ({ variable, path, value: variables[variable] }));
      return entriesToValues(entries);
    },
    locate(wanted) {
      const found = [...paths].find(([, path]) => path.every((key, index) => key === `${wanted[index]}`));
      return found && `${found[0]} in Shelve`;
    },
    sensitive: () => [...secrets.values()],
    withheld: () => withheld,
  };
}

export interface ShelveContext {
  publicOnly?: boolean;
  /** Read by the build, since a deployed server has no shelve.json. */
  files?: ProjectSettings;
  /** Those of .env files. The real environment outranks them. */
  variables?: Variables;
  /** Gives the whole environment, in place of `process.env`. */
  environment?: () => Variables;
}

/** A server's public and server-only stores start together, and Shelve logs each read. */
const running = new Map<string, Promise<Answer>>();

export function remoteShelve(options: ShelveOptions, context: ShelveContext = {}): Source {
  const { interval, timeout } = options;
  checkTimes("Shelve", { interval, timeout });

  function load(): Answer | Promise<Answer> {
    try {
      const variables = context.environment?.() ?? { ...context.variables, ...readGlobal("process.env") };
      const settings = resolveSettings(options, context.files ?? readProjectSettings(options.cwd), variables);
      const id = JSON.stringify([settings, timeout]);
      if (!running.has(id))
        running.set(
          id,
          requestVariables(settings, timeout).finally(() => running.delete(id)),
        );
      return running.get(id)!;
    } catch (error) {
      return isError(error) ? error : sourceError("source-failed", "Shelve", String(error));
    }
  }
  return withRefresh(shelveLayer(load, context.publicOnly), { interval });
}

/** The variables of a Shelve project, secrets included: for a store that stays on the server. */
export function shelveSource(options: ShelveOptions = {}): NamedSource<Record<string, unknown>> {
  warnOfUnknown("shelveSource()", options, {
    project: true,
    slug: true,
    environment: true,
    url: true,
    token: true,
    cwd: true,
    interval: true,
    timeout: true,
  });
  return publicSource(() => remoteShelve(options));
}
