<script setup lang="ts">
import { useConfigStatus } from "~config/vue";
import { useRenderCount } from "./render-count.ts";
import RenderCount from "./RenderCount.vue";

const { error, refreshing, refresh } = useConfigStatus();
const countRender = useRenderCount();
const isDev = import.meta.env.DEV;
</script>

<template>
  <section class="panel">
    <div>
      <strong>Edit <code>playground/vue/public/config.json</code></strong>
      <p>
        Try the dark mode, another banner or no ratings. Only the components that read a changed value render
        again. A built site needs the button.
      </p>
      <p v-if="isDev">
        Or change a value in the <a href="/_signalconf/" target="_blank">inspector</a>, and watch this page.
      </p>
    </div>
    <RenderCount name="RefreshPanel" :count="countRender()" />
    <button :aria-busy="refreshing" @click="refresh()">Refresh config</button>
    <pre v-if="error" role="alert">{{ error.message }}</pre>
  </section>
</template>
