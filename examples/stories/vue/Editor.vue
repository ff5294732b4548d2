<script setup lang="ts">
import { ref } from 'vue';
import { sleep } from '../app.js';
import { useListener } from './belfry.js';

const { file, delay } = defineProps<{ file: string; delay: number }>();
const state = ref('saved');
// The promise is the ack.
useListener(
  'editor/save',
  async () => {
    state.value = 'saving…';
    await sleep(delay);
    state.value = 'saved';
  },
  { id: file },
);
</script>

<template>
  <div class="well stack">
    <span class="row spread"
      >{{ file }} <small>{{ state }}</small></span
    >
    <textarea :aria-label="file" rows="3" @input="state = 'edited'" />
  </div>
</template>
