import { type Options, planned } from "../options/options.ts";
import {
  configFiles,
  type FilesSource,
  type LayerOptions,
  type Rules,
  serverConfigFiles,
} from "../sources/file-layers.ts";
import type { Surroundings } from "../sources/typed-parts.ts";

/** The config files of a Node process. */
export interface FileSources {
  /** Lowest first. */
  publicFiles: FilesSource[];
  serverFiles: FilesSource;
  /** Every path that their last load read or looked for. */
  paths: () => string[];
}

/** A variable that a module reads is in use, whether or not it fits a key. */
function notingVariables(source: FilesSource, used: string[]): FilesSource {
  const { load } = source;
  source.load = () => {
    const answer = load();
    used.push(...source.variablesRead().filter((name) => !used.includes(name)));
    return answer;
  };
  return source;
}

/** The options of each public file. Only the first has `defaults`, rc files and package.json below it. */
function publicFileOptions(layers: Options & LayerOptions): LayerOptions[] {
  const { cwd, git, arrays, envName, environment, named } = layers;
  const files = planned(layers, "file");
  const [main = layers.file, ...more] = files;
  return [
    { ...layers, file: files.length > 0 ? main : false },
    ...more.map((file): LayerOptions => ({
      cwd,
      git,
      arrays,
      envName,
      environment,
      named,
      file,
      rcFile: false,
    })),
  ];
}

/** A source for each public file, and one for the server-only file. `used` takes the variables that modules read. */
export function fileSources(
  layers: Options & LayerOptions,
  rules: Rules,
  { used, publicOnly }: { used: string[]; publicOnly?: boolean },
): FileSources {
  const over = (lower: FilesSource[]): Surroundings => ({
    expand: layers.expand,
    below: () => lower.flatMap((source) => source.parts()),
  });
  const publicFiles: FilesSource[] = [];
  for (const options of publicFileOptions(layers))
    publicFiles.push(notingVariables(configFiles(options, rules, over([...publicFiles])), used));
  // For public values only its keys matter, and it is read before the files below it.
  const surroundings = publicOnly ? undefined : over(publicFiles);
  const serverFiles = notingVariables(serverConfigFiles(layers, rules, surroundings), used);
  const paths = (): string[] => [...publicFiles, serverFiles].flatMap((source) => source.files());
  return { publicFiles, serverFiles, paths };
}
