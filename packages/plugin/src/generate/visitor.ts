import { literal } from "./literal.ts";
import type { Writer } from "./writer.ts";

/** The code of the last source of a store with rules. `pageName` names the script that a server leaves in the page. */
export function visitorCode(w: Writer, pageName: string): string {
  if (w.target.runs !== "browser")
    return (
      w.host.visitorSourceCode?.(w) ?? w.call(w.host.sharesStores ? "sharedVisitorSource" : "visitorSource")
    );
  const { rules } = w.options;
  const fields = [`rendered: ${w.call("renderedVisit", literal(pageName), literal(w.app.ofBuild))}`];
  const makesId = typeof rules !== "object" || rules.anonymousId !== false;
  if (makesId) fields.push(`anonymousId: ${w.host.idCode?.(w) ?? w.runtime("storedId")}`);
  const options = `{ ${fields.join(", ")} }`;
  return w.host.visitorSourceCode?.(w, options) ?? w.call("visitorSource", options);
}
