<script setup lang="ts">
import { useSubscription } from '@belfry/vue';

const id = useRoute().params.id as string;
const path = encodeURIComponent(id);
await Promise.all([usePageState(`/api/products/${path}`), usePageState(`/api/reviews/${path}`)]);
const { data: product } = useSubscription(`product/${id}`);
const cart = useCart();
</script>

<template>
  <main>
    <section v-if="product" class="card offer">
      <BellPicture :hue="product.hue" />
      <div>
        <h1>{{ product.name }}</h1>
        <p class="soft">{{ product.about }}</p>
        <p class="price">€{{ product.price }}</p>
        <button class="primary" @click="cart.add(product)">Add to cart</button>
      </div>
    </section>
    <LazyReviewList :id hydrate-on-visible />
  </main>
</template>
