<script setup lang="ts">
const { error, refreshing, refresh } = useConfigStatus();
const countRender = useRenderCount();
</script>

<template>
  <section class="panel">
    <div>
      <strong>Edit <code>playground/nuxt/public/config.json</code></strong>
      <p>
        Try the dark mode, another banner or no ratings. Only the components that read a changed value render
        again. A built site needs the button.
      </p>
    </div>
    <RenderCount name="RefreshPanel" :count="countRender()" />
    <button :aria-busy="refreshing" @click="refresh()">Refresh config</button>
    <pre v-if="error" role="alert">{{ error.message }}</pre>
  </section>
</template>
