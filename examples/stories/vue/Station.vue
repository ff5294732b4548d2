<script setup lang="ts">
import type { Ackable, Message } from '@belfry/core';
import { shallowRef } from 'vue';
import { useListener } from './belfry.js';

const { name } = defineProps<{ name: string }>();
const order = shallowRef<Message<number> & Ackable>();
// A station takes its next order only when it has acked the last.
useListener('order', (_, message) => (order.value = message), {
  id: name,
  ack: 'manual',
  concurrency: 1,
  capacity: 0,
});

function finish(): void {
  const done = order.value;
  order.value = undefined;
  done?.ack();
}
</script>

<template>
  <div class="well stack">
    <output class="big" :aria-label="name">{{ order ? `Order ${order.payload}` : 'Free' }}</output>
    <button :disabled="!order" @click="finish">{{ name }}: done</button>
  </div>
</template>
