<script setup lang="ts">
const banner = useConfig("banner");
const countRender = useRenderCount();
</script>

<template>
  <aside class="banner">
    <p>{{ banner }}</p>
    <RenderCount name="Banner" :count="countRender()" />
  </aside>
</template>
