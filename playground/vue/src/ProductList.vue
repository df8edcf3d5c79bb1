<script setup lang="ts">
import { useConfig } from "~config/vue";
import products from "../../assets/products.json";
import { useRenderCount } from "./render-count.ts";
import RenderCount from "./RenderCount.vue";

const showRatings = useConfig("features.ratings");
const countRender = useRenderCount();
</script>

<template>
  <section>
    <div class="row">
      <h2>New from the kiln</h2>
      <RenderCount name="Products" :count="countRender()" />
    </div>
    <ul class="products">
      <li v-for="product in products" :key="product.name" class="product">
        <div class="picture"><i :class="product.shape" /></div>
        <div class="row">
          <h3>{{ product.name }}</h3>
          <span>€{{ product.price }}</span>
        </div>
        <p>{{ product.detail }}</p>
        <p v-if="showRatings" class="rating">{{ product.rating }}</p>
      </li>
    </ul>
  </section>
</template>
