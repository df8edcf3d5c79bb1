import type { Tree } from "../values/tree.ts";

const PORT_NAME = /^(.+)_PORT_(\d+)_(?:TCP|UDP|SCTP)$/;
const ADDRESS = /^(tcp|udp|sctp):\/\/\[?(.+?)\]?:(\d+)$/;

/**
 * The variables that Kubernetes adds for each Service, such as `CONFIG_API_PORT=tcp://10.0.0.7:80` for `config-api`.
 * One with such a name and another value was set by the user, and is not among them.
 */
export function serviceLinks(variables: Tree): Set<string> {
  const names = Object.keys(variables);
  const links = new Set<string>();
  for (const name of names) {
    const [, service, port] = PORT_NAME.exec(name) ?? [];
    const [address, protocol, host, addressPort] = (service && ADDRESS.exec(String(variables[name]))) || [];
    if (!address || addressPort !== port) continue;
    const namedPorts = names.filter((other) => other.startsWith(`${service}_SERVICE_PORT`));
    const added = {
      [name]: address,
      [`${name}_PROTO`]: protocol,
      [`${name}_ADDR`]: host,
      [`${name}_PORT`]: port,
      [`${service}_PORT`]: address,
      [`${service}_SERVICE_HOST`]: host,
      ...Object.fromEntries(namedPorts.map((other) => [other, port])),
    };
    for (const [other, value] of Object.entries(added)) if (variables[other] === value) links.add(other);
    // Docker's `--link` adds the same, and also `/container/alias` and the variables of the other container.
    const alias = /^\/[^/]+\/([^/]+)$/.exec(String(variables[`${service}_NAME`]))?.[1];
    if (alias?.toUpperCase().replaceAll("-", "_") !== service) continue;
    links.add(`${service}_NAME`);
    for (const other of names) if (other.startsWith(`${service}_ENV_`)) links.add(other);
  }
  return links;
}
