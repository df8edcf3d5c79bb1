import { expect, test } from "vitest";
import { createNuxtApp, quiet } from "./project.ts";

test.for(["vite", "webpack"])(
  "a component that imports ~config/server fails the %s build",
  async (builder) => {
    const component = `<script setup>import server from "~config/server";</script><template>{{ server.db }}</template>`;
    await using app = createNuxtApp(4, { builder }, { "app/app.vue": component });
    const { code, output } = await app.attempt(["nuxt", "build"], quiet);
    expect(code).toBe(1);
    expect(output).toContain("server-only config is imported by code for the browser");
  },
);
