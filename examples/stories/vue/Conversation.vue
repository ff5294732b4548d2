<script setup lang="ts">
import { useSubscription } from './belfry.js';

// What was said while this was unmounted is here in the first render.
const { messages } = useSubscription('chat/message', { history: 50 });
</script>

<template>
  <ul class="list" aria-label="Conversation">
    <li v-for="{ id, sender, payload } in messages" :key="id" class="well">
      <b>{{ sender }}</b> {{ payload }}
    </li>
  </ul>
</template>
