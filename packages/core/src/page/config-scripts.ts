import { type Store, storeOf } from "../store/store.ts";
import { type Page, pageScripts } from "./page-scripts.ts";
import { scriptsHtml } from "./scripts-html.ts";

const CALLER = { name: "configScripts()", remedy: "pass a fork of the public store, or nothing" };

/** The `configScripts` of `~config/html`. Nothing hydrates these scripts, so the empty ones are left out. */
export const bindScripts =
  (root: Store, page: Page, scriptsOf: typeof pageScripts = pageScripts) =>
  (fork: object = root): string =>
    scriptsHtml(
      scriptsOf(storeOf(fork), root, page, CALLER).filter(
        ({ text, attributes }) => text || attributes["data-visit"],
      ),
    );
