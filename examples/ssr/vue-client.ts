import { createSSRApp } from 'vue';
import { resumeBroker } from './broker.js';
import { brokerPlugin } from './vue-bindings.js';
import VueNotes from './VueNotes.vue';

createSSRApp(VueNotes).use(brokerPlugin, resumeBroker()).mount('#app');
