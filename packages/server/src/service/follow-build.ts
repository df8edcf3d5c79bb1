import { join } from "node:path";
import { type Deployment, MANIFEST, stampOf, statOf, watchFiles } from "@signalconf/node";

/** How long a build without a document is taken for one that is still being copied. */
const COPY_TIME = 3000;

/** A build as it was read, and the stamp that its files had just before. */
export interface Opened {
  deployment: Deployment;
  stamp: string;
}

export interface Following {
  folder: string;
  first: Opened;
  open: () => Deployment;
  /** Goes over to a build, or rejects. */
  take: (deployment: Deployment) => Promise<void>;
  warn: (message: string) => void;
}

export const manifestStamp = (folder: string): string => stampOf(join(folder, MANIFEST));

const hasDocument = ({ inputPath }: Deployment): boolean => Boolean(statOf(inputPath)?.size);

/** Takes each build that comes to lie in `folder`, in whatever order its files arrive. Returns how to stop. */
export function followBuild({ folder, first, open, take, warn }: Following): () => void {
  const schemaStamp = (): string => newest.schemaPaths.map(stampOf).join();
  let current = first.deployment;
  /** The last build that could be read, whether or not it was taken. */
  let newest = current;
  let taken = first.stamp + schemaStamp();
  let hadDocument = hasDocument(current);
  let complaint: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let readAt = Date.now();
  let isStopped = false;

  async function look(hasWaited: boolean): Promise<void> {
    readAt = Date.now();
    const manifest = manifestStamp(folder);
    if (isStopped || manifest + schemaStamp() === taken) {
      hadDocument ||= hasDocument(current);
      return;
    }
    clearTimeout(timer);
    try {
      newest = open();
      const stamp = manifest + schemaStamp();
      // Taking it now would show every open tab the defaults until the document arrives.
      if (hadDocument && !hasDocument(newest) && !hasWaited) {
        timer = setTimeout(() => lookInTurn(true), COPY_TIME).unref();
        return;
      }
      await take(newest);
      current = newest;
      taken = stamp;
      hadDocument = hasDocument(current);
      complaint = undefined;
    } catch (error) {
      const { message } = error as Error;
      if (message !== complaint)
        warn(
          `The build in ${folder} has changed and cannot be used yet, so the last config stays. ${message}`,
        );
      complaint = message;
    }
  }

  let turn = Promise.resolve();
  function lookInTurn(hasWaited = false): void {
    turn = turn.then(() => look(hasWaited));
  }

  // A build that was refused may be mended by its document alone.
  const files = (): string[] => [join(folder, MANIFEST), ...newest.schemaPaths, newest.inputPath];
  const stopWatching = watchFiles(
    files,
    () => readAt,
    () => lookInTurn(),
  );
  // The folder may have been swapped while the service started.
  lookInTurn();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    stopWatching();
  };
}
