import { createHash } from "node:crypto";
import { shapeOf } from "@signalconf/core";
import { manifestJsonSchema } from "@signalconf/node";
import { browserValidates } from "./store.ts";
import type { Context } from "./writer.ts";

/**
 * What a build's streams call it. Of the defaults only keys and types go in: Nuxt and Next read them once for each
 * bundle, and a value such as the time of the build would give the browser another id than its server.
 */
export function buildIdOf(context: Pick<Context, "plan" | "read" | "options">): string {
  const { plan, read } = context;
  const jsonSchema = browserValidates(context) && manifestJsonSchema(read.schema!.schema!.schema);
  const content = [shapeOf(read.defaults), jsonSchema, plan.keepText, plan.keepDots];
  if (context.options.rules) content.push("rules");
  return createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 12);
}
