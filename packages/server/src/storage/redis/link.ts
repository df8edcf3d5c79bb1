import { type ConfigError, sourceError } from "@signalconf/core";
import type { RedisAddress } from "./address.ts";
import { type Client, type Connection, createConnection, type Driver } from "./connection.ts";
import { faultOf, type RedisFault } from "./faults.ts";
import type { Status } from "../status.ts";

/** The way to the primary, wherever that is now. */
export interface Link {
  /** Makes the first connection, and gives the fault if there is none. From then on it is renewed as needed. */
  start: () => Promise<RedisFault | undefined>;
  /** Rejects at once while there is no connection that works. */
  run: <Result>(work: (client: Client) => Promise<Result>) => Promise<Result>;
  /** Runs `check`, and finds out whether announcements still arrive. */
  probe: () => Promise<unknown>;
  /** Takes note that a write has gone through. */
  recovered: () => void;
  close: () => void;
}

interface LinkOptions {
  status: Status;
  /** Rejects if the server is not fit for this instance. */
  check: (client: Client) => Promise<unknown>;
  onChange: () => void;
}

/**
 * ioredis reconnects only when a socket closes, which neither a demoted primary nor a silent network makes it do. So
 * after any fault a new connection is made, which looks the address up again.
 */
export function createLink(
  driver: Driver,
  address: RedisAddress,
  { status, check, onChange }: LinkOptions,
): Link {
  let current: Connection | undefined;
  let opening: Connection | undefined;
  let fault: RedisFault | undefined;
  let retry: NodeJS.Timeout | undefined;
  let attempts = 0;
  let isClosed = false;

  const toError = (known = fault): ConfigError =>
    sourceError("unreachable", address.name, isClosed || !known ? "the service is stopping" : known.cause);

  function setFault(next?: RedisFault): void {
    const hasRecovered = fault && !next;
    fault = next;
    status.report("access", next);
    if (!next) attempts = 0;
    else if (!retry && !opening && !isClosed)
      retry = setTimeout(() => void reconnect(), Math.min(++attempts * 100, 1000));
    // What was published meanwhile is lost.
    if (hasRecovered) onChange();
  }

  function fail(connection: Connection, error: unknown): void {
    if (connection !== current) return;
    const found = faultOf(error);
    // A server that only refuses writes still serves reads.
    if (found.state === "unreachable") {
      current = undefined;
      connection.close(error as Error);
    }
    setFault(found);
  }

  /** Gives what is wrong with the new connection. One that only refuses writes is taken if there is no other. */
  async function connect(): Promise<RedisFault | undefined> {
    const connection = createConnection(driver, address, {
      onMessage: onChange,
      onLost: (error) => fail(connection, error),
    });
    opening = connection;
    let found: RedisFault | undefined;
    try {
      await connection.open();
      await connection.listen();
      await connection.run(check);
    } catch (error) {
      found = faultOf(error);
    }
    opening = undefined;
    const isUsable = !found || (found.state === "read-only" && !current);
    const isNeeded = !isClosed && (!current || fault);
    if (isUsable && isNeeded) {
      const last = current;
      current = connection;
      last?.close(new Error("the connection was replaced"));
    } else connection.close(new Error("the connection was closed"));
    return found;
  }

  async function reconnect(): Promise<void> {
    retry = undefined;
    if (!fault) return;
    const last = current;
    const found = await connect();
    // While the last connection stays, its state does.
    setFault(current && current === last ? fault : found);
    if (found && current && current !== last) onChange();
  }

  async function use<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    const connection = current;
    if (!connection) throw toError();
    try {
      return await work(connection);
    } catch (error) {
      fail(connection, error);
      throw toError(current ? faultOf(error) : fault);
    }
  }

  return {
    async start() {
      const found = await connect();
      if (!found?.isSetup) setFault(found);
      return current ? undefined : found;
    },
    run: (work) => use((connection) => connection.run(work)),
    async probe() {
      const [result] = await use((connection) => Promise.all([connection.run(check), connection.listen()]));
      if (current) setFault();
      return result;
    },
    recovered() {
      if (current) setFault();
    },
    close() {
      isClosed = true;
      clearTimeout(retry);
      for (const connection of [current, opening]) connection?.close(new Error("the service is stopping"));
      current = undefined;
    },
  };
}
