import { getRequestListener } from '@hono/node-server';
import { mergeConfig, type Plugin } from 'vite';
import base from './vite.base.js';

type Server = typeof import('./demo/server.js');

/** Mounts the demo's endpoint in Vite's own server. */
const demo: Plugin = {
  name: 'belfry-demo',
  async configureServer(vite) {
    const { startServer } = (await vite.ssrLoadModule('/demo/server.ts')) as Server;
    const { broker, endpoint } = startServer();
    const listener = getRequestListener(endpoint.fetch, { overrideGlobalObjects: false });
    vite.httpServer?.on('close', broker.close);
    vite.middlewares.use((request, response, next) => {
      if (request.url === '/') response.writeHead(302, { location: '/demo/' }).end();
      else if (request.url!.startsWith('/feed')) void listener(request, response);
      else next();
    });
  },
};

export default mergeConfig(base, {
  appType: 'mpa',
  plugins: [demo],
  // Named up front, since finding a dependency later makes Vite reload the page.
  optimizeDeps: { entries: ['demo/index.html'] },
});
