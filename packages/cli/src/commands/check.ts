import { ConfigError } from "@signalconf/core";
import { checkProject } from "@signalconf/node";
import { type Command, command, JSON_FLAG } from "../terminal/command.ts";
import { paint } from "../terminal/terminal.ts";
import { DEFINITION_FLAG, ENVIRONMENT_FLAGS, viewInMode } from "./project-view.ts";

export const checkCommand: Command = command({
  name: "check",
  description: "Report every missing, invalid and unknown key",
  example: "signalconf check --mode staging --env-file deploy/staging.env",
  args: { ...ENVIRONMENT_FLAGS, ...DEFINITION_FLAG, ...JSON_FLAG },
  async run(_, context) {
    const view = viewInMode(context, "check");
    const issues = await checkProject(view);
    if (issues[0]) throw new ConfigError("invalid", issues);
    const { mode, taken, doubts } = view;
    const scope = `in mode ${mode}${taken ? `, with ${taken}` : ""}`;
    return {
      data: { ok: true, mode, issues },
      text:
        doubts.length > 0
          ? paint(
              "yellow",
              `No issue was found ${scope}, but the build may read other config: see the warnings.`,
            )
          : paint("green", `The config is valid ${scope}.`),
    };
  },
});
