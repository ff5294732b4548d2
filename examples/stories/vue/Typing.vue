<script setup lang="ts">
import { computed } from 'vue';
import { PEOPLE } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

// The broker has `maxAge: { typing: 2000 }`, so a name leaves two seconds after its last key.
const { byTopic } = useSubscription('typing', { byTopic: true });
const names = computed(() => [...byTopic.value.values()].map(({ sender }) => sender));
const publish = usePublish();
</script>

<template>
  <section class="card">
    <h2>Ringers’ chat</h2>
    <div class="tiles">
      <label v-for="name in PEOPLE" :key="name" class="well stack">
        {{ name }}
        <input @input="publish(`typing/${name}`, undefined, { sender: name })" />
      </label>
    </div>
    <output class="soft" aria-label="Who is typing">
      {{ names.join(' and ') || 'Nobody' }} {{ names.length > 1 ? 'are' : 'is' }} typing
    </output>
  </section>
</template>
