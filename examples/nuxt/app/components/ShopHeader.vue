<script setup lang="ts">
import { useBroker, useSubscription } from '@belfry/vue';

const broker = useBroker();
const cart = useCart();
const { data: user } = useSubscription('user');
const name = ref('');

async function logIn(): Promise<void> {
  await $fetch('/api/session', { method: 'POST', body: name.value });
  broker.publish('user', name.value);
  name.value = '';
}

async function logOut(): Promise<void> {
  await $fetch('/api/session', { method: 'DELETE' });
  broker.clearBacklog(['user', 'cart'], { everywhere: true });
}
</script>

<template>
  <header class="row">
    <NuxtLink to="/" class="brand">The Belfry</NuxtLink>
    <output aria-label="Cart" class="pill">
      {{ cart.count ? `${cart.count} in the cart, €${cart.total}` : 'Your cart is empty' }}
    </output>
    <form v-if="user" class="row" @submit.prevent="logOut">
      <b>{{ user }}</b>
      <button>Log out</button>
    </form>
    <form v-else class="row" @submit.prevent="logIn">
      <input v-model="name" aria-label="Name" placeholder="Any name" maxlength="40" required />
      <button>Log in</button>
    </form>
  </header>
</template>
