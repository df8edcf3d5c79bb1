/** @jsxImportSource preact */
import type { JSX } from "preact";
import { signOut } from "../actions/session.ts";
import { Icon } from "../parts/icon.tsx";
import { linkTo, type Place, place } from "../state/place.ts";
import { isAdmin, isDev, needsToken, status } from "../state/service.ts";
import { plural } from "../values/text.ts";

export const VIEW_TITLES: Record<Place["view"], string> = {
  keys: "Keys",
  rules: "Rules",
  history: "History",
  builds: "Builds",
  tokens: "Tokens",
};

function Tabs(): JSX.Element {
  const views: Place["view"][] = ["keys", "rules", "history"];
  // The dev server has one build, and lets everyone in.
  if (!isDev.value) views.push("builds");
  if (!isDev.value && isAdmin.value) views.push("tokens");
  return (
    <nav aria-label="Views">
      {views.map((view) => (
        <a key={view} href={linkTo({ view })} aria-current={view === place.value.view ? "page" : undefined}>
          <Icon name={view} />
          {VIEW_TITLES[view]}
        </a>
      ))}
    </nav>
  );
}

export function Header(): JSX.Element {
  const now = needsToken.value ? undefined : status.value;
  return (
    <header>
      <div class="bar">
        <span class="brand">
          <Icon name="logo" />
          signalconf
        </span>
        {now?.name && <strong class="service-name">{now.name}</strong>}
        {now?.caller && (
          <p id="caller">
            <span>{now.caller.name}</span> <span class="badge">{now.caller.role}</span>{" "}
            {now.caller.via === "token" && (
              <button class="small" onClick={signOut}>
                Forget token
              </button>
            )}
          </p>
        )}
      </div>
      {now && (
        <div class="bar">
          <Tabs />
          <p id="facts" class="soft">
            Version {now.version} · {plural(now.clients, "client")} connected
          </p>
        </div>
      )}
    </header>
  );
}
