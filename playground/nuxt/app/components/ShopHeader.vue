<script setup lang="ts">
const title = useConfig("title");
const countRender = useRenderCount();
</script>

<template>
  <header>
    <div>
      <h1>{{ title }}</h1>
      <p>Small-batch pottery for every day.</p>
    </div>
    <RenderCount name="Header" :count="countRender()" />
  </header>
</template>
