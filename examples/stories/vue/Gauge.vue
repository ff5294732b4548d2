<script setup lang="ts">
import { useConnectionStatus, useSubscription } from './belfry.js';

const { tower } = defineProps<{ tower: string }>();

// Subscribing is all it takes: the source joins the vendor's channel, and later leaves it.
const { data: knots } = useSubscription(() => `wind/${tower}` as const);
const { state } = useConnectionStatus(() => `wind/${tower}` as const);
</script>

<template>
  <output class="stack" :aria-label="tower">
    <span class="big">{{ knots ?? '–' }} knots</span>
    <small>{{ state }}</small>
  </output>
</template>
