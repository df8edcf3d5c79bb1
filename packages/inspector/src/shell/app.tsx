/** @jsxImportSource preact */
import { useComputed, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { rescueFocus } from "../actions/focus.ts";
import { place } from "../state/place.ts";
import { base, needsToken, serviceName, status } from "../state/service.ts";
import { BuildsView } from "../views/builds-view.tsx";
import { HistoryView } from "../views/history-view.tsx";
import { KeysView } from "../views/keys-view.tsx";
import { RulesView } from "../views/rules-view.tsx";
import { TokensView } from "../views/tokens-view.tsx";
import { VersionView } from "../views/version-view.tsx";
import { Confirm } from "./confirm.tsx";
import { Dock } from "./dock.tsx";
import { Header, VIEW_TITLES } from "./header.tsx";
import { SignIn } from "./sign-in.tsx";

const VIEWS = {
  keys: KeysView,
  rules: RulesView,
  history: HistoryView,
  builds: BuildsView,
  tokens: TokensView,
};

function Health(): JSX.Element {
  const { error, isStale } = status.value!;
  return (
    <div role="status">
      {isStale && (
        <p class="banner warn">
          The storage is unreachable. These are the overrides that were read last, and none can be saved.
        </p>
      )}
      {error && <p class="banner bad">{`The last good values are being served.\n${error}`}</p>}
    </div>
  );
}

function CurrentView(): JSX.Element {
  const { view, version, key } = place.value;
  useLayoutEffect(() => {
    // On a phone the keyboard would cover the list.
    if (!matchMedia("(pointer: coarse)").matches) document.getElementById("search")?.focus();
  }, []);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    void rescueFocus();
  }, [view, version, key]);
  const View = VIEWS[view];
  return view === "history" && version ? <VersionView key={version} version={version} /> : <View />;
}

export function App(): JSX.Element {
  useSignalEffect(() => {
    const parts = [serviceName.value, VIEW_TITLES[place.value.view], "signalconf inspector"];
    document.title = parts.filter(Boolean).join(" · ");
  });
  const isOpen = useComputed(() => !!base.value && !needsToken.value).value;
  return (
    <>
      <Header />
      <main>
        {needsToken.value && <SignIn />}
        {isOpen && <Health />}
        {isOpen && <CurrentView />}
        <Dock />
      </main>
      <Confirm />
    </>
  );
}
