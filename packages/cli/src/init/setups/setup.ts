import type { Host } from "@signalconf/plugin";
import type { App } from "../detect.ts";

/** What a framework needs in one of the app's files, by its absolute path. */
export type Step =
  /** The file is there as it should be. */
  | { path: string; action: "keep" }
  | { path: string; action: "create" | "edit"; text: string }
  /** The file cannot be edited safely, so the user must add these lines. */
  | { path: string; action: "ask"; lines: string[] };

/** The steps of one framework beyond its bundler's config, or none for an app without it. It writes nothing itself. */
export type Setup = (app: App, host: Host) => Step[];
