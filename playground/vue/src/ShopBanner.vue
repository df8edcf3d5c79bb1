<script setup lang="ts">
import { useConfig } from "~config/vue";
import { useRenderCount } from "./render-count.ts";
import RenderCount from "./RenderCount.vue";

const banner = useConfig("banner");
const countRender = useRenderCount();
</script>

<template>
  <aside class="banner">
    <p>{{ banner }}</p>
    <RenderCount name="Banner" :count="countRender()" />
  </aside>
</template>
