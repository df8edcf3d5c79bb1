/** The content codings of `offered` that an Accept-Encoding header takes over none, best first. Ties keep their order. */
export function acceptedEncodings<Name extends string>(
  header: string | null | undefined,
  offered: readonly Name[],
): Name[] {
  const weights = new Map<string, number>();
  for (const item of (header ?? "").toLowerCase().split(",")) {
    const [name, weight = "1"] = item.split(/;\s*q=/);
    weights.set(name!.trim(), Number(weight) || 0);
  }
  const weightOf = (name: string): number => weights.get(name) ?? weights.get("*") ?? 0;
  return offered
    .filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf("identity"))
    .sort((a, b) => weightOf(b) - weightOf(a));
}

/** A shorter body fits one packet anyway. */
export const MIN_COMPRESSED_BYTES = 1024;
