<script setup lang="ts">
import { createBindings } from '@belfry/vue';
import { computed } from 'vue';
import { broker, POINTS, type Gauge } from './broker.js';
import { format, plot } from './plot.js';

const { gauge } = defineProps<{ gauge: Gauge }>();
const { useSubscription } = createBindings(broker);

const { data, messages } = useSubscription(() => gauge.topic, { history: POINTS, initial: 0 });
const shape = computed(() => plot(messages.value, gauge));
</script>

<template>
  <figure class="well">
    <figcaption class="row spread">
      <small>{{ gauge.label }}</small>
      <b>{{ format(data, gauge) }}</b>
    </figcaption>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <polygon :points="shape.area" />
      <polyline :points="shape.line" />
    </svg>
  </figure>
</template>
