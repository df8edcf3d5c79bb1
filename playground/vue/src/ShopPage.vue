<script setup lang="ts">
import { useConfig } from "~config/vue";
import ProductList from "./ProductList.vue";
import RefreshPanel from "./RefreshPanel.vue";
import ShopBanner from "./ShopBanner.vue";
import ShopHeader from "./ShopHeader.vue";
import { useRenderCount } from "./render-count.ts";
import RenderCount from "./RenderCount.vue";
import VisitorSwitch from "./VisitorSwitch.vue";

const theme = await useConfig("theme");
const countRender = useRenderCount();
</script>

<template>
  <div class="theme" :data-mode="theme.mode" :style="{ '--accent': theme.accent }">
    <ShopBanner />
    <ShopHeader />
    <main>
      <VisitorSwitch />
      <ProductList />
      <RefreshPanel />
    </main>
    <footer class="row">
      signalconf with Vue
      <RenderCount name="Theme" :count="countRender()" />
    </footer>
  </div>
</template>
