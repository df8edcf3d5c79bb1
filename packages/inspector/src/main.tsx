/** @jsxImportSource preact */
// Runs in the browser, as the inspector's one script.
import { render } from "preact";
import { startPolling } from "./actions/poll.ts";
import { App } from "./shell/app.tsx";
import { drafts } from "./state/drafts.ts";
import { followAddress } from "./state/place.ts";
import { hasUnsavedRule } from "./state/rule-draft.ts";

addEventListener("beforeunload", (event) => {
  if (drafts.value.size > 0 || hasUnsavedRule.value) event.preventDefault();
});
followAddress();
render(<App />, document.getElementById("app")!);
startPolling();
