<script setup lang="ts">
import { ref } from 'vue';
import { usePublish } from './belfry.js';
import Editor from './Editor.vue';

const save = usePublish('editor/save');
const saved = ref(0);

async function leave(): Promise<void> {
  const { ok, delivered } = await save.andWait(undefined, { until: 'acked', timeout: 5000 });
  if (ok) saved.value = delivered;
}
</script>

<template>
  <section class="card">
    <h2>Workspace</h2>
    <div v-if="saved" class="row spread">
      <output aria-label="Outcome">{{ saved }} editors saved, and you have left.</output>
      <button @click="saved = 0">Go back</button>
    </div>
    <template v-else>
      <div class="tiles">
        <Editor file="notes.md" :delay="600" />
        <Editor file="budget.csv" :delay="1200" />
      </div>
      <button class="primary" @click="leave">Save all, then leave</button>
    </template>
  </section>
</template>
