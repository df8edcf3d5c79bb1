import { Failure } from "../client/call.ts";
import { forgetToken, storedToken, storeToken } from "../client/token.ts";
import { notice, outage } from "../state/messages.ts";
import { load, needsToken, status } from "../state/service.ts";

export async function signIn(token: string): Promise<void> {
  storeToken(token.trim());
  // Edits that outlived the last token must still meet what was saved since.
  await load({ adopt: !status.value });
}

/** The reload drops all that the token has read. */
export function signOut(): void {
  forgetToken();
  location.reload();
}

/** Deals with a failure that means that we are not let in, and tells whether it was one. */
export function handleLockout(failure: unknown): boolean {
  if (!(failure instanceof Failure) || failure.status !== 401) return false;
  if (status.value?.caller?.via === "proxy") {
    outage.value = "Your sign-in has ended. Sign in again in another tab, and your edits here are kept.";
    return true;
  }
  const wasLetIn = status.value && !needsToken.value;
  if (storedToken()) notice.value = wasLetIn ? "That token is no longer accepted." : "That token is wrong.";
  forgetToken();
  outage.value = "";
  needsToken.value = true;
  return true;
}
