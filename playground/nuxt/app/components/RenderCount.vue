<script setup lang="ts">
defineProps<{ name: string; count: number }>();
</script>

<template>
  <span :key="count" class="renders" :data-component="name"
    >{{ name }} renders: <b>{{ count }}</b></span
  >
</template>
