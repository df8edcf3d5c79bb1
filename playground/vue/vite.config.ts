import vue from "@vitejs/plugin-vue";
import signalconf from "signalconf/vite";
import { defineConfig } from "vite";

const { CI, DISPLAY, WAYLAND_DISPLAY } = process.env;
const hasDesktop = !CI && (process.platform !== "linux" || !!(DISPLAY || WAYLAND_DISPLAY));

export default defineConfig(({ command }) => ({
  plugins: [vue(), signalconf({ dts: "src/signalconf.d.ts", rules: true, live: command === "serve" })],
  // Needed only because signalconf is linked from the workspace, whose root has no Vue.
  resolve: { dedupe: ["vue"] },
  server: { port: 5174, strictPort: true, open: hasDesktop },
}));
