import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sourceError } from "@signalconf/core";

const isListening = (path: string): Promise<boolean> =>
  new Promise((resolve) => {
    const socket = connect(path, () => (socket.destroy(), resolve(true)));
    socket.on("error", ({ code }: NodeJS.ErrnoException) =>
      resolve(code !== "ECONNREFUSED" && code !== "ENOENT"),
    );
  });

export interface Lock {
  /** False once the claim was removed with the folder's content. */
  isHeld: () => boolean;
  release: () => void;
}

/**
 * Claims `folder` for this process. The claim is a listening socket, which the system closes
 * however the process ends. A process id could not tell, since every container's is 1.
 */
export async function lockFolder(folder: string): Promise<Lock> {
  const taken = (): Error =>
    sourceError(
      "unreachable",
      folder,
      "another process uses this storage: stop it, or share a redis:// storage",
    );
  const server = createServer((socket) => socket.destroy()).unref();
  const name = `lock-${randomBytes(6).toString("hex")}`;
  if (process.platform === "win32") {
    const id = createHash("sha1").update(fs.realpathSync(folder)).digest("hex");
    await once(server.listen(`\\\\.\\pipe\\signalconf-${id}`), "listening").catch(() =>
      Promise.reject(taken()),
    );
    return { isHeld: () => true, release: () => server.close() };
  }
  const isHeld = (): boolean => fs.existsSync(join(folder, name));
  function release(): void {
    server.close();
    if (isHeld()) fs.rmSync(join(folder, name), { force: true });
  }

  // A socket's path holds about 100 bytes, so a deep folder is reached through a link.
  const near = join(folder, name).length > 80 ? join(tmpdir(), `signalconf-${name}`) : folder;
  if (near !== folder) fs.symlinkSync(folder, near);
  try {
    // Each claims first and looks second, so of two that start together at least one sees the other.
    await once(server.listen(join(near, name)), "listening");
    for (const other of fs.readdirSync(folder).filter((file) => file.startsWith("lock-") && file !== name)) {
      if (await isListening(join(near, other))) throw (release(), taken());
      fs.rmSync(join(folder, other), { force: true });
    }
    return { isHeld, release };
  } finally {
    if (near !== folder) fs.rmSync(near);
  }
}
