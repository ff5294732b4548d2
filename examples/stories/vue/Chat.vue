<script setup lang="ts">
import { ref } from 'vue';
import { usePublish } from './belfry.js';
import Conversation from './Conversation.vue';

const open = ref(false);
const reply = usePublish('chat/message', { sender: 'Support' });
</script>

<template>
  <section class="card">
    <h2>Help desk</h2>
    <div class="row">
      <button class="primary" @click="open = !open">
        {{ open ? 'Close the chat' : 'Open the chat' }}
      </button>
      <button @click="reply('Are you still there?')">Have support write</button>
    </div>
    <Conversation v-if="open" />
  </section>
</template>
