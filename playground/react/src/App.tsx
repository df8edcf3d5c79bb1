import { Suspense } from "react";
import { useConfigStatus } from "~config/react";
import { Banner, Header, Products, RefreshPanel, Theme } from "./Shop.tsx";
import { Visitors } from "./Visitors.tsx";

// One element for every render of App, so that a change of status does not render the shop again.
const shop = (
  <Suspense fallback={<p className="fallback">Opening the shop…</p>}>
    <Theme>
      <Banner />
      <Header />
      <main>
        <Visitors />
        <Products />
        <RefreshPanel />
      </main>
    </Theme>
  </Suspense>
);

export function App() {
  const { status, error } = useConfigStatus();
  return status === "error" ? (
    <p className="fallback" role="alert">
      {error?.message}
    </p>
  ) : (
    shop
  );
}
