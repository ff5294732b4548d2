<script setup lang="ts">
import { ref } from 'vue';
import { useBroker, useSubscription } from './belfry.js';

defineProps<{ owner: string }>();

const { publish, clearBacklog } = useBroker();
// Each row is a topic, and its latest message is how it stands.
const { byTopic } = useSubscription('todo', { byTopic: true });
const text = ref('');

function add(): void {
  publish(`todo/${crypto.randomUUID()}`, { text: text.value, done: false });
  text.value = '';
}
</script>

<template>
  <div role="group" :aria-label="owner" class="stack">
    <h3>{{ owner }}</h3>
    <form class="row" @submit.prevent="add">
      <input v-model="text" required aria-label="New task" />
      <button class="primary">Add</button>
    </form>
    <ul class="list" :aria-label="`${owner}’s list`">
      <li v-for="{ topic, payload: todo } in byTopic.values()" :key="topic" class="well row spread">
        <label class="row" :class="{ done: todo.done }">
          <input
            type="checkbox"
            :checked="todo.done"
            @change="publish(topic, { ...todo, done: !todo.done })"
          />{{ todo.text }}
        </label>
        <button
          :aria-label="`Delete ${todo.text}`"
          @click="clearBacklog(topic, { everywhere: true })"
        >
          Delete
        </button>
      </li>
    </ul>
  </div>
</template>
