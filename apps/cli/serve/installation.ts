import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };

/** The build puts every chunk directly in dist/, so these paths hold wherever this code ends up. */
const inCheckout = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const installation = {
  version: manifest.version,
  cli: inCheckout('dist/main.js'),
  solverScript: inCheckout('dist/solver.js'),
  readerScript: inCheckout('dist/reader.js'),
  reportScript: inCheckout('dist/report.js'),
  reviewScript: inCheckout('dist/review.js'),
  migrationsDir: inCheckout('prisma/migrations'),
  examplesDir: inCheckout('examples'),
  dashboardDir: inCheckout('apps/web/out'),
};
