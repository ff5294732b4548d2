<script setup lang="ts">
import { ROOMS } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

// A `*` stands for any one segment.
const { data: temperatures } = useSubscription('house/*/temp', {
  initial: {} as Record<string, number>,
  reduce: (all, degrees, { topic }) => ({ ...all, [topic.split('/')[1]!]: degrees }),
});
// A pattern also matches all that is below it.
const { messages: kitchen } = useSubscription('house/kitchen', { history: 4 });
const publish = usePublish();
</script>

<template>
  <section class="card">
    <h2>Home</h2>
    <div class="tiles">
      <div v-for="room in ROOMS" :key="room" class="well stack">
        <output class="big" :aria-label="room">{{ temperatures[room] }} °C</output>
        <button @click="publish(`house/${room}/temp`, temperatures[room]! + 1)">
          Warm the {{ room }}
        </button>
        <button @click="publish(`house/${room}/light`, 'on')">
          Switch on the {{ room }} light
        </button>
      </div>
    </div>
    <ul class="soft" aria-label="Kitchen events">
      <li v-for="{ id, topic, payload } in kitchen" :key="id">{{ topic }} {{ payload }}</li>
    </ul>
  </section>
</template>
