<script setup lang="ts">
import { formatTime } from './broker.js';
import { usePublish, useSubscription } from './vue-bindings.js';

const { messages } = useSubscription('note', { history: 20 });
const add = usePublish('note');
</script>

<template>
  <main class="card">
    <h2>Rendered on the server, with Vue</h2>
    <ul>
      <li v-for="{ id, payload } in messages" :key="id">
        <small>{{ formatTime(payload.at) }}</small> {{ payload.text }}
      </li>
    </ul>
    <button @click="add({ text: 'Added by a click', at: new Date() })">Add a note</button>
  </main>
</template>
