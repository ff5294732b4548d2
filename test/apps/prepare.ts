import { build, install } from './apps.js';

// One after the other would leave a core idle for most of the time.
const apps = (['next', 'nuxt'] as const).filter(
  (app) => process.argv.length < 3 || process.argv.includes(app),
);
await Promise.all(apps.map((app) => install(app).then(() => build(app))));
