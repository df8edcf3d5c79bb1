import { execFileSync, spawnSync } from "node:child_process";
import { install } from "../support/programs.ts";

/** Debian's own, which sees the libraries that apt installs. */
export const python = process.env.PYTHON_PATH ?? "/usr/bin/python3";

/** The client library's strict parser, which also checks that a histogram adds up. */
const PARSE = `import json, sys
from prometheus_client import parser
from prometheus_client.openmetrics import parser as strict
text = sys.stdin.read()
families = list(parser.text_string_to_metric_families(text))
list(strict.text_string_to_metric_families(text[text.index("# HELP signalconf_push"):] + "# EOF\\n"))
print(json.dumps({" ".join([f.type, s.name, *s.labels.values()]): s.value for f in families for s in f.samples}))`;

/** The samples in Prometheus text by type, name and label values, as Prometheus's Python client reads them. */
export function parseMetrics(input: string): Record<string, number> {
  if (spawnSync(python, ["-c", "import prometheus_client"]).status !== 0) {
    console.warn(
      "Installing python3-prometheus-client. Or set PYTHON_PATH to a Python that has prometheus_client.",
    );
    install("python3-prometheus-client");
  }
  return JSON.parse(execFileSync(python, ["-c", PARSE], { input, encoding: "utf8" }));
}
