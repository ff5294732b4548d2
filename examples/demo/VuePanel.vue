<script setup lang="ts">
import { createBindings } from '@belfry/vue';
import { ref } from 'vue';
import { broker, name } from './broker.js';
import VueChart from './VueChart.vue';

const { useSubscription, usePublish } = createBindings(broker);

const { data: gauges } = useSubscription('gauges');
const { messages } = useSubscription('chat', { history: 50 });
const send = usePublish('chat', { sender: name });
const text = ref('');

function submit(): void {
  send(text.value);
  text.value = '';
}
</script>

<template>
  <div class="tiles">
    <VueChart v-for="gauge in gauges" :key="gauge.topic" :gauge />
  </div>
  <div class="well log" role="log" aria-label="Chat" tabindex="0">
    <ul>
      <li v-for="{ id, sender, payload } in messages" :key="id">
        <b>{{ sender }}</b> {{ payload }}
      </li>
    </ul>
  </div>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="text"
      aria-label="Message"
      placeholder="Say something"
      autocomplete="off"
      required
    />
    <button class="primary">Send</button>
  </form>
</template>
