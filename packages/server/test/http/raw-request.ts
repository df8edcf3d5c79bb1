import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";

export const decoders = { br: brotliDecompressSync, gzip: gunzipSync };

/** A request with only these headers, and the bytes as they came. `fetch` would add its own and decompress. */
export async function raw(url: string, headers = {}, method = "GET") {
  const [response] = await once(request(url, { headers, method, agent: false }).end(), "response");
  const bytes = await buffer(response);
  const encoding = response.headers["content-encoding"];
  const text = () => (encoding ? decoders[encoding](bytes) : bytes).toString();
  return { status: response.statusCode, headers: response.headers, bytes, encoding, text };
}
