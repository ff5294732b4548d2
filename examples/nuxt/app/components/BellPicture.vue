<script setup lang="ts">
defineProps<{ hue: number }>();
</script>

<template>
  <svg class="bell" viewBox="0 0 160 120" :style="{ '--hue': hue }" aria-hidden="true">
    <path d="M74 20a6 6 0 0 1 12 0v10H74zM72 92a8 9 0 0 0 16 0z" />
    <path d="M80 26c-18 0-24 14-25 32-1 14-5 22-12 28v6h74v-6c-7-6-11-14-12-28-1-18-7-32-25-32z" />
    <path d="M72 35c-7 5-9 14-9 24M50 84h60" />
  </svg>
</template>
