import type { Outcome, Visit } from "@signalconf/core";

/**
 * Names the rules that match a visit. Visits with the same name have the same result, so one that is kept under it
 * serves many visitors, holds for exactly as long as the rules' times allow, and says nothing of a context.
 */
export const matchingKey = ({ rules = [] }: Outcome, visit: Visit): string =>
  rules.flatMap(({ matches }, index) => (matches(visit) ? [index] : [])).join();
