// The globals that we use and Jest's jsdom lacks. They go to our own modules, so a test's globals stay as they are.
export { TextDecoder, TextEncoder } from "node:util";

/** We only clone config, which is JSON data. */
export const structuredClone = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;
