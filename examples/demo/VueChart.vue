<script setup lang="ts">
import { createBindings } from '@belfry/vue';
import { computed } from 'vue';
import { broker } from './broker.js';
import { format, plot } from './plot.js';
import { POINTS, type Gauge } from './topics.js';

const { gauge } = defineProps<{ gauge: Gauge }>();
const { useSubscription } = createBindings(broker);

const { data, messages } = useSubscription(() => gauge.topic, { history: POINTS });
const shape = computed(() => plot(messages.value, gauge));
</script>

<template>
  <figure class="well">
    <figcaption class="row spread">
      <small>{{ gauge.label }}</small>
      <b>{{ format(data, gauge) }}</b>
    </figcaption>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <path class="bars" :d="shape.bars" />
      <path class="line" :d="shape.line" />
    </svg>
  </figure>
</template>
