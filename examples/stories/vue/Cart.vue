<script setup lang="ts">
import { computed } from 'vue';
import { PRODUCTS } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

// Each message is folded once, whether it is replayed or live.
const { data: counts } = useSubscription('cart', {
  initial: {} as Record<string, number>,
  reduce: (all, { name }, { topic }) => ({
    ...all,
    [name]: (all[name] ?? 0) + (topic === 'cart/add' ? 1 : -1),
  }),
});
const publish = usePublish();
const total = computed(() =>
  PRODUCTS.reduce((sum, { name, price }) => sum + price * (counts.value[name] ?? 0), 0),
);
</script>

<template>
  <section class="card">
    <h2>Your cart</h2>
    <div v-for="product in PRODUCTS" :key="product.name" class="well row spread">
      <span
        >{{ product.name }} <small>€{{ product.price }}</small></span
      >
      <span class="row">
        <button
          :aria-label="`Remove ${product.name}`"
          :disabled="!counts[product.name]"
          @click="publish('cart/remove', product)"
        >
          −
        </button>
        {{ counts[product.name] ?? 0 }}
        <button :aria-label="`Add ${product.name}`" @click="publish('cart/add', product)">+</button>
      </span>
    </div>
    <output class="big" aria-label="Total">€{{ total }}</output>
  </section>
</template>
