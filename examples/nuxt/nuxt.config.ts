export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt'],
  css: ['~/shop.css'],
  app: {
    head: {
      title: 'The Belfry bell shop',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  routeRules: { '/': { prerender: true } },
  // Nuxt 4.4.5 fails to prerender / when it extracts the payload to a file.
  experimental: { payloadExtraction: false },
  telemetry: false,
  devtools: { enabled: false },
  devServer: { host: '127.0.0.1' },
  // Vite would find the pages' imports one by one in development, and reload the page for them.
  vite: {
    optimizeDeps: {
      include: [
        '@belfry/core',
        '@belfry/core/bridge',
        '@belfry/core/client',
        '@belfry/core/hydration',
        '@belfry/core/persist',
        '@belfry/vue',
      ],
    },
  },
  hooks: {
    // The server's bundler would open a hot-reload port of its own, unused, on every interface.
    'vite:extendConfig'({ server }, { isServer }) {
      if (isServer && server) server.ws = false;
    },
  },
});
