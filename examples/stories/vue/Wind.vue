<script setup lang="ts">
import { reactive } from 'vue';
import { TOWERS } from '../app.js';
import { followWind } from '../setups.js';
import { BrokerProvider, useBroker, useSubscription } from './belfry.js';
import Gauge from './Gauge.vue';

const broker = useBroker();
const shown = reactive<Record<string, boolean>>({});
const { messages: log } = useSubscription('vendor/log', { history: 5 });
</script>

<template>
  <BrokerProvider :broker="broker" :setup="followWind">
    <section class="card">
      <h2>Wind at the top</h2>
      <div class="tiles">
        <div v-for="tower in TOWERS" :key="tower" class="well stack">
          <label><input v-model="shown[tower]" type="checkbox" /> Show {{ tower }}</label>
          <Gauge v-if="shown[tower]" :tower="tower" />
        </div>
      </div>
      <ul class="soft" aria-label="Vendor">
        <li v-for="{ id, payload } in log" :key="id">{{ payload }}</li>
      </ul>
    </section>
  </BrokerProvider>
</template>
