<script setup lang="ts">
import { useSubscription } from '@belfry/vue';

// It is outside the pages, and follows what each of them hands to the broker.
const { messages } = useSubscription('product', { history: 10 });
</script>

<template>
  <nav aria-label="Recently seen" class="seen">
    <NuxtLink
      v-for="{ payload } in messages"
      :key="payload.id"
      :to="`/products/${payload.id}`"
      class="pill"
    >
      {{ payload.name }}
    </NuxtLink>
  </nav>
</template>
