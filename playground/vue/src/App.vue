<script setup lang="ts">
import { useConfigStatus } from "~config/vue";
import ShopPage from "./ShopPage.vue";

const { status, error } = useConfigStatus();
</script>

<template>
  <p v-if="status === 'error'" class="fallback" role="alert">{{ error?.message }}</p>
  <Suspense v-else>
    <ShopPage />
    <template #fallback><p class="fallback">Opening the shop…</p></template>
  </Suspense>
</template>
