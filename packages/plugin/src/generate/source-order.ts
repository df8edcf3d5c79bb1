import { publicFile } from "../inputs/source-files.ts";
import { hasShelve } from "./shelve.ts";
import type { Context } from "./writer.ts";

/** One source of the generated store. On a server the environment has two: as built, and as it is at run time. */
export interface Slot {
  index: number;
  atRunTime?: boolean;
  /** The values of a file that a server fills otherwise than the build did. */
  refills?: boolean;
}

export const SHELVE = -1;

/** Shelve lies below the environment that a server starts with, and above all else where that comes last. */
export function slotsOf(context: Context): Slot[] {
  const slots = plannedSlots(context);
  if (!hasShelve(context)) return slots;
  const lastFile = slots.findLastIndex(({ index }) => context.plan.sources[index]!.kind === "file");
  const above = slots.findIndex(
    ({ index, atRunTime }, at) =>
      (atRunTime || context.plan.sources[index]!.kind === "overrides") && at > lastFile,
  );
  // What the build has fetched ranks as it does in the browser: just above the defaults.
  const at = context.read.shelve!.values ? lastFile + 1 : above < 0 ? slots.length : above;
  return slots.toSpliced(at, 0, { index: SHELVE });
}

function plannedSlots({ plan, read, host, target, options, request }: Context): Slot[] {
  const slots = plan.sources.flatMap(({ kind }, index): Slot[] => {
    if (target.runs === "server" && read.inputs[index]!.template)
      return [{ index }, { index, refills: true }];
    if (kind !== "environment") return [{ index }];
    if (target.runs === "server") return [{ index }, { index, atRunTime: true }];
    // An empty source only costs bytes, unless edits or a framework address it by position.
    const isEmpty = !Object.keys(read.inputs[index]!.values ?? {}).length;
    return isEmpty && !target.hot && !host.wrapSources ? [] : [{ index }];
  });
  // The environment of a deployed server outranks the deployed document, as it does everywhere else.
  // A service's document holds the stored overrides, and those win over every environment.
  const document = plan.sources.findLast((source) => source.kind === "fetch");
  const followsService =
    options.live && !request.search && document && !publicFile(document.url, host.basePath ?? "/");
  const movesLast = target.runs === "server" && !target.inProcess && !plan.ordered && !followsService;
  const rank = ({ index, atRunTime }: Slot): number =>
    plan.sources[index]!.kind === "overrides" ? 2 : +!!atRunTime;
  return movesLast ? slots.sort((a, b) => rank(a) - rank(b)) : slots;
}
