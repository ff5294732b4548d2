import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.js';

/** What the demo, the stories and the browser tests' pages share. */
export default defineConfig({
  plugins: [react(), vue()],
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom', 'vue'] },
  server: { host: '127.0.0.1' },
});
