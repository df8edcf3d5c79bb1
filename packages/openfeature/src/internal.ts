// For the service's OFREP routes. Not public API.
export { toContext } from "./flags/context.ts";
export { type Failure, failure, type Flag, flagAt, flagKeys, isFailure } from "./flags/flag.ts";
export { matchingKey } from "./flags/matching-key.ts";
