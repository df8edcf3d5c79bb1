import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Options } from "./options.ts";

/** The folder of the .env files, or `false` for none. `usual` holds where the `envDir` option is not set. */
export function envFolder(
  { envDir }: Options,
  root: string,
  usual: string | false,
  warn?: (message: string) => void,
): string | false {
  if (!envDir) return envDir ?? usual;
  const folder = resolve(root, envDir);
  if (!existsSync(folder))
    warn?.(`envDir is ${folder}, but there is no such folder, so no .env file is read: correct the option`);
  return folder;
}
