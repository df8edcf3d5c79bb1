<script setup lang="ts">
const theme = useConfig("theme");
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
      signalconf with Nuxt
      <RenderCount name="Theme" :count="countRender()" />
    </footer>
  </div>
</template>
