import { dataLiteral } from "./literal.ts";
import type { Writer } from "./writer.ts";

export const TEST_RUNTIME = "signalconf/internal/test";

/** The `wrapSources` of a test runner: what a test sets wins over the document in the public folder. */
export function withTestValues(list: string, w: Writer): string {
  if (w.request.search) return list;
  const built = w.read.inputs.find(({ variables }) => variables)?.values ?? {};
  const source = `${w.named("testValues", TEST_RUNTIME)}(${dataLiteral(w.read.keysOfRun())}, ${dataLiteral(built)})`;
  return `[...${list}, ${source}]`;
}
