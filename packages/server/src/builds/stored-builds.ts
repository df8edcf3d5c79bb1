import { isObject, parseJson, type Tree } from "@signalconf/core";
import type { BuildRecord } from "@signalconf/node";
import type { RecordKind, SideRecords } from "../storage/side-records.ts";

/** The times of a known build, in milliseconds. */
export interface Served {
  firstServed: number;
  /** When an instance last started with it or went over to it. */
  lastServed: number;
  /** About when it last had a stream open. */
  lastOpen?: number;
}

/** What one instance tells the others. */
export interface Report {
  time: number;
  /** Open streams by build. The instance's own build is listed even with none. */
  streams: Record<string, number>;
  unknown: number;
  /** Those of the unknown ones that get no rules, if any. */
  withoutRules?: number;
}

/** Nothing for a record that is gone, damaged or of a later format. */
async function readRecord(records: SideRecords, kind: RecordKind, name: string): Promise<Tree | undefined> {
  const text = await records.read(kind, name);
  try {
    const stored = parseJson(text ?? "");
    return isObject(stored) && stored.format === 1 ? stored : undefined;
  } catch {
    return undefined;
  }
}

async function readAll<Content>(
  records: SideRecords,
  kind: RecordKind,
  fits: (stored: Tree) => boolean,
): Promise<Map<string, Content>> {
  const names = await records.names(kind);
  const found = await Promise.all(names.map((name) => readRecord(records, kind, name)));
  const entries = names.flatMap((name, index): [string, Content][] => {
    const stored = found[index];
    // `fits` has checked the shape.
    return stored && fits(stored) ? [[name, stored as Content]] : [];
  });
  return new Map(entries);
}

const areCounts = (values: unknown[]): boolean =>
  values.every((value) => Number.isSafeInteger(value) && Number(value) >= 0);

export const recordText = (content: Served | Report | BuildRecord): string =>
  JSON.stringify({ format: 1, ...content });

/** By the build's id. */
export const readServed = (records: SideRecords): Promise<Map<string, Served>> =>
  readAll(records, "build", ({ firstServed, lastServed, lastOpen = 0 }) =>
    areCounts([firstServed, lastServed, lastOpen]),
  );

/** By the instance's name. */
export const readReports = (records: SideRecords): Promise<Map<string, Report>> =>
  readAll(
    records,
    "streams",
    ({ time, streams, unknown, withoutRules = 0 }) =>
      isObject(streams) && areCounts([time, unknown, withoutRules, ...Object.values(streams)]),
  );

export async function readSchema(records: SideRecords, id: string): Promise<BuildRecord | undefined> {
  const stored = await readRecord(records, "schema", id);
  // Whoever judges by it is ready for the rest to be damaged.
  return stored?.id === id ? (stored as unknown as BuildRecord) : undefined;
}
