<script setup lang="ts">
import { usePublish } from './belfry.js';
import Toaster from './Toaster.vue';

const toast = usePublish('toast');
</script>

<template>
  <section class="card">
    <h2>Project settings</h2>
    <div class="row">
      <button @click="toast('Link copied')">Copy link</button>
      <button @click="toast('Project archived')">Archive</button>
    </div>
    <Toaster />
  </section>
</template>
