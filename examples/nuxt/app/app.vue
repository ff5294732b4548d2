<script setup lang="ts">
import { hydrate } from '@belfry/core/hydration';
import { BrokerProvider, useBroker } from '@belfry/vue';
import { setup } from './setup';

const broker = useBroker();
const { payload } = useNuxtApp();
await usePageState('/api/session');

// A prerendered page was made for nobody, so it asks again who is there.
onMounted(async () => payload.prerenderedAt && hydrate(broker, await $fetch('/api/session')));
</script>

<template>
  <BrokerProvider :broker :setup>
    <ShopHeader />
    <NuxtPage />
    <RecentlySeen />
  </BrokerProvider>
</template>
