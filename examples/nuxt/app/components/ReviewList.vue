<script setup lang="ts">
import { useConnectionStatus, usePublish, useSubscription } from '@belfry/vue';

const { id } = defineProps<{ id: string }>();
const { messages } = useSubscription(() => `reviews/${id}` as const, { history: 50 });
const { state } = useConnectionStatus(() => `reviews/${id}` as const);
const { data: user } = useSubscription('user');
const publish = usePublish();
const text = ref('');

function send(sender: string): void {
  publish(`reviews/${id}`, text.value, { sender });
  text.value = '';
}
</script>

<template>
  <section class="card" aria-label="Reviews">
    <div class="row">
      <h2>Reviews</h2>
      <output class="pill" :class="state">{{ state === 'connected' ? 'live' : state }}</output>
    </div>
    <ul>
      <li v-for="message in messages" :key="message.id">
        <b>{{ message.sender }}</b> {{ message.payload }}
      </li>
    </ul>
    <form v-if="user" class="row" @submit.prevent="send(user)">
      <input v-model="text" aria-label="Your review" maxlength="280" required />
      <button class="primary">Send</button>
    </form>
    <p v-else class="soft">Log in to write a review.</p>
  </section>
</template>
