<script setup lang="ts">
import { reactive } from 'vue';
import { sleep } from '../app.js';
import { useListener } from './belfry.js';

const toasts = reactive(new Map<number, string>());
// A listener is for side effects, so it skips the backlog: no old toast pops up.
useListener('toast', async (text, { id }) => {
  toasts.set(id, text);
  await sleep(5000);
  toasts.delete(id);
});
</script>

<template>
  <ul class="list toasts" aria-label="Notifications" aria-live="polite">
    <li v-for="[id, text] in toasts" :key="id" class="well">{{ text }}</li>
  </ul>
</template>
