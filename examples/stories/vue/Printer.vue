<script setup lang="ts">
import type { Overflow } from '@belfry/core';
import { onScopeDispose, reactive } from 'vue';
import { DOCUMENTS, sleep } from '../app.js';
import { useBroker, useListener } from './belfry.js';

const { capacity, overflow } = defineProps<{ capacity: number; overflow: Overflow }>();
const broker = useBroker();
const states = reactive(new Map<string, string>());
const count = (state: string): number =>
  [...states.values()].filter((each) => each === state).length;

// One job at a time. The rest queue up to `capacity`, and `overflow` decides past that.
useListener(
  'print/job',
  async (name) => {
    states.set(name, 'printing');
    await sleep(400);
    states.set(name, 'printed');
  },
  { id: 'printer', concurrency: 1, capacity, overflow },
);
onScopeDispose(
  broker.observe((event) => {
    const message = event.type === 'failure' ? event.failure.message : undefined;
    if (message?.topic === 'print/job') states.set(message.payload, 'dropped');
  }),
);

async function printAll(): Promise<void> {
  states.clear();
  for (const name of DOCUMENTS) {
    states.set(name, 'sent');
    await broker.publishAndWait('print/job', name);
  }
}
</script>

<template>
  <section class="card">
    <div class="row spread">
      <h2>Office printer</h2>
      <button class="primary" @click="printAll">Print six documents</button>
    </div>
    <ul class="tiles">
      <li v-for="name in DOCUMENTS" :key="name" class="well row spread">
        {{ name }}
        <small :class="{ bad: states.get(name) === 'dropped' }">{{ states.get(name) }}</small>
      </li>
    </ul>
    <output aria-label="Summary"
      >{{ count('printed') }} printed, {{ count('dropped') }} dropped</output
    >
  </section>
</template>
