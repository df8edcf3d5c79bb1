import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Rolldown } from "tsdown";

const NOTICE =
  "/*! Includes Preact and Preact Signals, under the MIT licence: https://github.com/preactjs */";

async function contentOf(path) {
  if (!path.endsWith(".tsx")) return readFileSync(path, "utf8");
  const tsconfig = join(import.meta.dirname, "../../tsconfig.json");
  const { output } = await Rolldown.build({
    input: path,
    tsconfig,
    write: false,
    output: { minify: true, postBanner: NOTICE },
  });
  return output[0].code;
}

/** Puts the inspector's files into the service's code, which may be bundled into a server that has no files. */
export const inlineAssets = {
  name: "inline-assets",
  transform: {
    filter: { id: /inspector-assets\.ts$/ },
    async handler(code) {
      for (const [call, file] of code.matchAll(/inlined\("(.+?)"\)/g)) {
        const text = await contentOf(join(import.meta.dirname, "../inspector/src", file));
        // Encoded, since Nitro replaces `typeof window` even inside a string, and Preact's signals have one.
        code = code.replace(call, JSON.stringify(Buffer.from(text).toString("base64")));
      }
      return { code, map: null };
    },
  },
};
