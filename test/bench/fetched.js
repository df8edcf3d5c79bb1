import signalconf from "signalconf/vite";
import { compareOneKey } from "./one-key.js";
import { configOf } from "./samples.js";

const buildOf = ({ count, width }) => ({
  files: { "config.json": configOf(count, width).values, "public/config.json": {} },
  plugins: [signalconf({ dts: false })],
});

export const run = (table, { quick }) =>
  compareOneKey(table, { title: "a fetched document", delivery: "fetched-document.js", buildOf, quick });
