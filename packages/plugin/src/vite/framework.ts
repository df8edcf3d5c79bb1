import type { Host, Target } from "../inputs/host.ts";
import type { Project } from "../project/project.ts";

/** What a framework that drives Vite knows better than Vite's options do. */
export interface Framework {
  host?: Partial<Host>;
  targets?: (detected: Target) => Target;
  /** Whether it renders its pages without Vite's `transformIndexHtml`, and warns of a plugin that has that hook. */
  refusesHtmlHook?: boolean;
  /** Called when a server's build has ended, and may have prerendered pages. */
  onBuilt?: (project: Project) => void;
}

/** The target of a framework whose build runs the server's modules. */
export const prerendering = (target: Target): Target =>
  target.runs === "server"
    ? { ...target, prerenders: true, variables: "prerenderVariables", checks: "prerenderChecks" }
    : { ...target, prerenders: true };

/** Says that the variables of a server's start do not reach the pages that it sends as files. */
export function warnOfPrerendered({ host, options }: Project, remedy: string): void {
  // Such pages follow the service, where the variables can be set.
  if (typeof options.live === "string") return;
  host.warn(
    `Prerendered pages, and the pages that a visitor opens from them, do not get the variables that the server starts with. ${remedy}`,
  );
}
