import { type Broadcast, STREAM_HEADERS, wishesOf } from "./broadcast.ts";
import { Refusal } from "./refusal.ts";

/** Answers with a stream of `broadcast`, which ends when `revoked` aborts. */
export function eventStream(
  request: Request,
  broadcast: Broadcast,
  headers: Record<string, string>,
  revoked?: AbortSignal,
): Response {
  if (broadcast.isFull())
    throw new Refusal(503, "Too many connections. Try again later.", { ...headers, "retry-after": "10" });
  if (request.method === "HEAD") return new Response(null, { headers: { ...STREAM_HEADERS, ...headers } });
  let leave: () => void;
  const body = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        const leaveBroadcast = broadcast.join({
          ...wishesOf(request.url),
          write: (bytes) => controller.enqueue(bytes),
          backlog: () => -controller.desiredSize!,
          close(now) {
            leave();
            if (now) controller.error(new Error("The reader is too slow"));
            else controller.close();
          },
        });
        function end(): void {
          leave();
          controller.close();
        }
        leave = () => {
          leaveBroadcast();
          revoked?.removeEventListener("abort", end);
        };
        request.signal.addEventListener("abort", leave);
        revoked?.addEventListener("abort", end);
        if (revoked?.aborted) end();
      },
      cancel: () => leave(),
    },
    new ByteLengthQueuingStrategy({ highWaterMark: 0 }),
  );
  return new Response(body, { headers: { ...STREAM_HEADERS, ...headers } });
}
