<script setup lang="ts">
import { ref } from 'vue';
import { usePublish } from './belfry.js';
import Station from './Station.vue';

const publish = usePublish('order');
const last = ref(0);
const missed = ref<{ station: string; order: number }[]>([]);

// A copy that times out is withdrawn, so a retry with `to` makes no duplicate.
async function send(order: number, to?: string): Promise<void> {
  missed.value = missed.value.filter((each) => each.order !== order || each.station !== to);
  const { failures } = await publish.andWait(order, { timeout: 800, to });
  missed.value.push(...failures.map(({ subscriberId }) => ({ station: subscriberId!, order })));
}
</script>

<template>
  <section class="card">
    <div class="row spread">
      <h2>Kitchen</h2>
      <button class="primary" @click="send(++last)">Send an order</button>
    </div>
    <div class="tiles">
      <Station name="Grill" />
      <Station name="Bar" />
    </div>
    <ul class="list" aria-label="Outcome">
      <li v-for="{ station, order } in missed" :key="station + order" class="row spread bad">
        {{ station }} missed order {{ order }}
        <button @click="send(order, station)">Retry {{ station }}</button>
      </li>
    </ul>
  </section>
</template>
