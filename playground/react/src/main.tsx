import { createRoot } from "react-dom/client";
import "../../assets/shop.css";
import { App } from "./App.tsx";

// No StrictMode: it renders twice in development, which would double the counters.
createRoot(document.getElementById("app")!).render(<App />);
