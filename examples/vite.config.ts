import { mergeConfig, type Plugin } from 'vite';
import base from './vite.base.js';

type Readings = typeof import('./demo/readings.js');
type Pages = typeof import('./ssr/server.js');

/** The server's side of the examples: the demo's readings, and the server-rendered pages. */
const routes: Plugin = {
  name: 'belfry-examples',
  async configureServer(server) {
    const { serveReadings } = (await server.ssrLoadModule('/demo/readings.ts')) as Readings;
    server.middlewares.use('/readings', serveReadings());

    async function page(framework: 'react' | 'vue', url: URL): Promise<string> {
      const { renderPage } = (await server.ssrLoadModule('/ssr/server.tsx')) as Pages;
      const html = await renderPage(framework, url.searchParams.getAll('note'));
      return server.transformIndexHtml(url.pathname, html);
    }

    server.middlewares.use((request, response, next) => {
      const url = new URL(request.url!, 'http://localhost');
      const framework = (['react', 'vue'] as const).find((name) => url.pathname === `/ssr/${name}`);
      if (url.pathname === '/') response.writeHead(302, { location: '/demo/' }).end();
      else if (!framework) next();
      else
        page(framework, url).then(
          (html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html),
          next,
        );
    });
  },
};

export default mergeConfig(base, {
  appType: 'mpa',
  plugins: [routes],
  // Named up front, since finding a dependency later makes Vite reload the page.
  optimizeDeps: { entries: ['demo/index.html', 'ssr/*-client.*'] },
});
