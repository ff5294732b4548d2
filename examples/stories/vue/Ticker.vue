<script setup lang="ts">
import { playMarket } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

// Ten renders a second at most, and still every trade is counted.
const { data } = useSubscription('trade', {
  throttle: 100,
  initial: { price: 100, high: 100, trades: 0 },
  reduce: ({ high, trades }, price) => ({ price, high: Math.max(high, price), trades: trades + 1 }),
});
const trade = usePublish('trade');
</script>

<template>
  <section class="card">
    <div class="row spread">
      <h2>Bronze, simulated</h2>
      <button class="primary" @click="playMarket(trade)">Open the market</button>
    </div>
    <div class="tiles">
      <label class="well stack"
        >Price <output class="big">{{ data.price.toFixed(2) }}</output></label
      >
      <label class="well stack"
        >High <output class="big">{{ data.high.toFixed(2) }}</output></label
      >
      <label class="well stack"
        >Trades <output class="big">{{ data.trades }}</output></label
      >
    </div>
  </section>
</template>
