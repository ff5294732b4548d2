<script setup lang="ts">
import { useSubscription } from '@belfry/vue';

await usePageState('/api/products');
const { messages } = useSubscription('shelf', { history: 100 });
</script>

<template>
  <main>
    <h1>Bells for every occasion</h1>
    <div class="shelf">
      <NuxtLink
        v-for="{ payload } in messages"
        :key="payload.id"
        :to="`/products/${payload.id}`"
        class="card"
      >
        <BellPicture :hue="payload.hue" />
        <span class="row"
          ><b>{{ payload.name }}</b> €{{ payload.price }}</span
        >
      </NuxtLink>
    </div>
  </main>
</template>
