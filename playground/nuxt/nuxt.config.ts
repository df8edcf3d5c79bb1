export default defineNuxtConfig({
  modules: ["signalconf/nuxt"],
  signalconf: { rules: true },
  $development: { signalconf: { live: true } },
  css: ["~~/../assets/shop.css"],
  app: {
    head: {
      title: "signalconf with Nuxt",
      htmlAttrs: { lang: "en" },
      link: [{ rel: "icon", href: "data:," }],
    },
  },
  compatibilityDate: "2026-12-01",
  devServer: { host: "localhost", port: 5175 },
  devtools: { enabled: false },
  telemetry: false,
});
