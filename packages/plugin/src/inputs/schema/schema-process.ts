// The process in which an asynchronous schema runs for the plugin, which is synchronous.
import { writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { isArray, isObject, issuePath } from "@signalconf/core";
import { readSchemas } from "@signalconf/node";
import { forgiving } from "../../runtime/schema-output.ts";
import type { Job } from "./schema-wait.ts";

/** Not every instance can be sent, and the build needs to know only that it is not JSON. */
const sendable = (value: unknown): unknown =>
  isArray(value)
    ? value.map(sendable)
    : isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, sendable(inner)]))
      : value instanceof Object
        ? new Map()
        : value;

const { path, root, which, forgives, input } = deserialize(await buffer(process.stdin)) as Job;
const { schema } = readSchemas({ schema: path }, root)[which]!;
let answer: object;
try {
  const result = await (forgives ? forgiving(schema) : schema)["~standard"].validate(input);
  answer = result.issues
    ? { issues: Array.from(result.issues, (issue) => ({ message: issue.message, path: issuePath(issue) })) }
    : { value: sendable(result.value) };
} catch (error) {
  answer = { issues: [{ message: `the schema threw ${String(error)}` }] };
}
// Not stdout, which the schema may write to. It may also have left a socket or a timer open.
writeFileSync(3, serialize(answer));
process.exit();
