<script setup lang="ts">
import store from "~config/store";
import visitors from "../../../assets/visitors.json";

// server/config-context.ts reads the same cookie, so a reload is rendered for this visitor.
const chosen = useCookie("visitor", { default: () => 0 });
watch(chosen, (index) => store.setContext(visitors[index]!.context));
</script>

<template>
  <fieldset class="visitors">
    <legend>See the shop as</legend>
    <label v-for="({ label }, index) in visitors" :key="label">
      <input v-model="chosen" type="radio" name="visitor" :value="index" />
      {{ label }}
    </label>
  </fieldset>
</template>
