import type { Rule } from "eslint";
import { originOf } from "./origin.ts";

const SAFE = "useSafeRuntimeConfig";
const NUXT_MODULE = /^(#imports|#app|nuxt\/app|nitropack\/runtime)(\/|$)/;

export const preferSafeRuntimeConfig: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer useSafeRuntimeConfig() to useRuntimeConfig() in Nuxt" },
    fixable: "code",
    schema: [],
    messages: { unsafe: `Use ${SAFE}(), which gives the checked and typed runtime config.` },
  },
  create: (context) => ({
    CallExpression({ callee }) {
      if (callee.type !== "Identifier") return;
      const origin = originOf(context, callee);
      if (origin === "local" || (origin && !NUXT_MODULE.test(origin.from))) return;
      if ((origin?.name ?? callee.name) !== "useRuntimeConfig") return;
      const safe = originOf(context, { ...callee, name: SAFE });
      // A file that imports by hand may have auto-imports turned off, and a local name would capture the call.
      const canFix = safe ? safe !== "local" && safe.name === SAFE : !origin;
      context.report({
        node: callee,
        messageId: "unsafe",
        fix: canFix ? (fixer) => fixer.replaceText(callee, SAFE) : undefined,
      });
    },
  }),
};
