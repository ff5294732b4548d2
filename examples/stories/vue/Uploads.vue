<script setup lang="ts">
import { ref } from 'vue';
import { PHOTOS, sleep } from '../app.js';
import { useBroker, useListener } from './belfry.js';

const { timeout } = defineProps<{ timeout: number }>();
const broker = useBroker();
const uploaded = ref<string[]>([]);
const outcome = ref('');

useListener(
  'upload',
  async (photo) => {
    await sleep(500);
    uploaded.value.push(photo);
  },
  { id: 'uploader', concurrency: 1 },
);

// A drain takes nothing new, finishes what it has, and returns what the deadline cut off.
async function signOut(): Promise<void> {
  outcome.value = 'Finishing uploads…';
  const { drained, unprocessed } = await broker.drain({ timeout });
  outcome.value = `Signed out. ${drained ? 'Nothing was lost.' : `${unprocessed.length} left for next time.`}`;
}
</script>

<template>
  <section class="card">
    <h2>Photo backup</h2>
    <div class="row">
      <button
        class="primary"
        :disabled="!!outcome"
        @click="PHOTOS.forEach((photo) => broker.publish('upload', photo))"
      >
        Upload four photos
      </button>
      <button :disabled="!!outcome" @click="signOut">Sign out</button>
      <output aria-label="Outcome">{{ outcome }}</output>
    </div>
    <ul class="tiles" aria-label="Uploaded">
      <li v-for="(photo, index) in uploaded" :key="index" class="well">{{ photo }}</li>
    </ul>
  </section>
</template>
