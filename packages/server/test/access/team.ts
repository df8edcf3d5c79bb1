import { expect } from "vitest";

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

export async function addToken(service, name: string, role = "read"): Promise<string> {
  const response = await service.call("POST", "tokens", { name, role });
  const body = await response.json();
  expect([response.status, body]).toEqual([201, { name, role, token: expect.any(String) }]);
  return body.token;
}

export const readStatus = async (service, token: string) =>
  (await service.call("GET", "overrides", undefined, bearer(token))).status;

export const tokenNames = async (service) =>
  (await (await service.call("GET", "tokens")).json()).map?.(({ name }) => name);

export const entriesOf = (text: string, event: string) =>
  (text.match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line)).filter((entry) => entry.event === event);
