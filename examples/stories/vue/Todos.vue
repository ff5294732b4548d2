<script setup lang="ts">
import { shareTodos } from '../setups.js';
import { BrokerProvider, useBroker } from './belfry.js';
import TodoList from './TodoList.vue';

const broker = useBroker();
</script>

<template>
  <section class="card">
    <h2>One list, two brokers</h2>
    <div class="tiles">
      <BrokerProvider :broker="broker" :setup="shareTodos">
        <TodoList owner="Ann" />
      </BrokerProvider>
      <BrokerProvider :options="{ backlog: { todo: 1 } }" :setup="shareTodos">
        <TodoList owner="Bob" />
      </BrokerProvider>
    </div>
  </section>
</template>
