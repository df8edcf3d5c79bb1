import { mergeTrees } from "../merge/defu.ts";
import type { Source } from "../sources/source.ts";
import { changesOf, withoutPaths } from "../values/change-list.ts";
import { valueAt } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";
import { pageSources } from "./inline-document.ts";

/** The key of a page's script for what the server's sources below its live document set, such as its environment. */
export const BELOW_LIVE = "$belowLive";

/** `pageSources` for a store that may follow a service, whose document wins over the server's environment there too. */
export const livePageSources = (name: string, app?: string): Source[] =>
  pageSources(name, app).map((source) => ({
    ...source,
    prepare({ [BELOW_LIVE]: lower, ...upper }, { below }) {
      if (!lower) return upper;
      const document = below.findLast(({ live }) => live)?.values;
      const paths = changesOf({}, lower).map(({ path }) => path);
      const overridden = paths.filter((path) => valueAt(document, path) !== undefined);
      return mergeTrees(withoutPaths(lower as Tree, overridden), upper);
    },
  }));
