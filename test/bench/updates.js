import { compareOneKey } from "./one-key.js";

export const run = (table, { quick }) =>
  compareOneKey(table, { title: "a function source", delivery: "function-source.js", quick });
