import react from "@vitejs/plugin-react";
import signalconf from "signalconf/vite";
import { defineConfig } from "vite";

const { CI, DISPLAY, WAYLAND_DISPLAY } = process.env;
const hasDesktop = !CI && (process.platform !== "linux" || !!(DISPLAY || WAYLAND_DISPLAY));

export default defineConfig(({ command }) => ({
  plugins: [react(), signalconf({ dts: "src/signalconf.d.ts", rules: true, live: command === "serve" })],
  // Needed only because signalconf is linked from the workspace, whose root has no React.
  resolve: { dedupe: ["react", "react-dom"] },
  server: { port: 5173, strictPort: true, open: hasDesktop },
}));
