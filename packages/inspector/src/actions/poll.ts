import { outage } from "../state/messages.ts";
import { updatePhases } from "../state/phases.ts";
import { isBusy, load, needsToken } from "../state/service.ts";
import { handleLockout } from "./session.ts";

const INTERVAL = 2000;

async function poll(): Promise<void> {
  try {
    await load();
  } catch (failure) {
    if (!handleLockout(failure)) outage.value = (failure as Error).message;
  }
}

/** The first request goes out even with no token, since the dev server and a proxy's sign-in need none. */
export function startPolling(): void {
  function again(): void {
    updatePhases();
    const isWanted = !needsToken.value && !document.hidden && !isBusy.value;
    if (isWanted) void poll().then(wait);
    else wait();
  }
  const wait = (): unknown => setTimeout(again, INTERVAL);
  void poll().then(wait);
}
