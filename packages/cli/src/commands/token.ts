import { printable, type TokenInfo } from "@signalconf/server";
import { type Client, clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { type Command, command, type Report, UsageError } from "../terminal/command.ts";
import { print, table } from "../terminal/terminal.ts";

async function add(
  client: Client,
  name: string,
  role: string | undefined,
  isJson?: boolean,
): Promise<Report> {
  if (role === undefined) throw new UsageError("Expected --role read, --role write or --role admin.");
  const added = await client<{ token: string }>("tokens", { method: "POST", body: { name, role } });
  // Only the token goes to stdout, so that a script can capture it.
  if (!isJson)
    print(process.stderr, `Added ${name} with the role ${role}. Copy the token now: it is not shown again.`);
  return { data: { ok: true, ...added }, text: added.token };
}

async function list(client: Client): Promise<Report> {
  const tokens = await client<TokenInfo[]>("tokens");
  const rows = tokens.map(({ name, role, created, createdBy }) =>
    [name, role, created, `by ${createdBy}`].map(printable),
  );
  return { data: { ok: true, tokens }, text: rows.length > 0 ? table(rows) : "There are no named tokens." };
}

async function remove(client: Client, name: string): Promise<Report> {
  // A URL would take "." and ".." for steps in its path.
  if (/^\.\.?$/.test(name)) throw new UsageError(`Expected the name of a token, got '${name}'.`);
  await client(`tokens/${encodeURIComponent(name)}`, { method: "DELETE" });
  return { data: { ok: true, name }, text: `Removed ${name}.` };
}

export const tokenCommand: Command = command({
  name: "token",
  description: "Add, list or remove the named tokens of a running service",
  example: "signalconf token add deploy-bot --role write",
  args: {
    action: { type: "positional", required: true, description: "add, list or remove" },
    name: { type: "positional", required: false, description: "The token's name, for add and remove" },
    role: { type: "string", valueHint: "read | write | admin", description: "What an added token may do" },
    ...SERVICE_FLAGS,
  },
  run({ action, name, role, url, json }) {
    if (action === "add" && name) return add(clientOf(url), name, role, json);
    if (action === "list" && !name && role === undefined) return list(clientOf(url));
    if (action === "remove" && name && role === undefined) return remove(clientOf(url), name);
    throw new UsageError("Expected token add NAME --role ROLE, token list, or token remove NAME.");
  },
});
