import type { CSSProperties, ReactNode } from "react";
import { useConfig, useConfigStatus } from "~config/react";
import products from "../../assets/products.json";
import { RenderCount } from "./RenderCount.tsx";

export function Theme({ children }: { children: ReactNode }) {
  const { mode, accent } = useConfig("theme");
  return (
    <div className="theme" data-mode={mode} style={{ "--accent": accent } as CSSProperties}>
      {children}
      <footer className="row">
        signalconf with React
        <RenderCount name="Theme" />
      </footer>
    </div>
  );
}

export function Banner() {
  const banner = useConfig("banner");
  return (
    <aside className="banner">
      <p>{banner}</p>
      <RenderCount name="Banner" />
    </aside>
  );
}

export function Header() {
  const title = useConfig("title");
  return (
    <header>
      <div>
        <h1>{title}</h1>
        <p>Small-batch pottery for every day.</p>
      </div>
      <RenderCount name="Header" />
    </header>
  );
}

export function Products() {
  const showRatings = useConfig("features.ratings");
  return (
    <section>
      <div className="row">
        <h2>New from the kiln</h2>
        <RenderCount name="Products" />
      </div>
      <ul className="products">
        {products.map(({ name, detail, price, rating, shape }) => (
          <li key={name} className="product">
            <div className="picture">
              <i className={shape} />
            </div>
            <div className="row">
              <h3>{name}</h3>
              <span>€{price}</span>
            </div>
            <p>{detail}</p>
            {showRatings && <p className="rating">{rating}</p>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function RefreshPanel() {
  const { error, refreshing, refresh } = useConfigStatus();
  return (
    <section className="panel">
      <div>
        <strong>
          Edit <code>playground/react/public/config.json</code>
        </strong>
        <p>
          Try the dark mode, another banner or no ratings. Only the components that read a changed value
          render again. A built site needs the button.
        </p>
        {import.meta.env.DEV && (
          <p>
            Or change a value in the{" "}
            <a href="/_signalconf/" target="_blank">
              inspector
            </a>
            , and watch this page.
          </p>
        )}
      </div>
      <RenderCount name="RefreshPanel" />
      <button aria-busy={refreshing} onClick={() => refresh()}>
        Refresh config
      </button>
      {error && <pre role="alert">{error.message}</pre>}
    </section>
  );
}
