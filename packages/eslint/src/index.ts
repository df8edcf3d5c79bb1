import type { ESLint, Linter, Rule } from "eslint";
import { noRawEnv } from "./no-raw-env.ts";
import { preferSafeRuntimeConfig } from "./prefer-safe-runtime-config.ts";

interface Plugin extends ESLint.Plugin {
  rules: Record<"no-raw-env" | "prefer-safe-runtime-config", Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "signalconf/recommended",
  rules: { "signalconf/no-raw-env": "error", "signalconf/prefer-safe-runtime-config": "warn" },
};

/** The signalconf plugin for ESLint. `configs.recommended` turns on both rules. */
const signalconf: Plugin = {
  meta: { name: "signalconf" },
  rules: { "no-raw-env": noRawEnv, "prefer-safe-runtime-config": preferSafeRuntimeConfig },
  configs: { recommended },
};
recommended.plugins = { signalconf };

export default signalconf;
export { signalconf as "module.exports" };
