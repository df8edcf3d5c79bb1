import { isFullUrl } from "@signalconf/core";
import type { Project } from "../project/project.ts";

/**
 * The attributes of a `<meta>` that says whose page this is, so that a second app in it looks for its own document.
 * `base` leads from the page to the app's base. A relative one is kept, since the assets may move to another host.
 */
export function appMark({ app }: Project, base: string): Record<string, string> {
  const mark = { "data-signalconf": "app", "data-app": app.ofBuild };
  return isFullUrl(base) || base.startsWith("/") ? mark : { ...mark, "data-base": base || "./" };
}
