import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };

/** The build puts every chunk directly in dist/, so these paths hold wherever this code ends up. */
const inPackage = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const installation = {
  version: manifest.version,
  cli: inPackage('dist/main.js'),
  solverScript: inPackage('dist/solver.js'),
  readerScript: inPackage('dist/reader.js'),
  reportScript: inPackage('dist/report.js'),
  reviewScript: inPackage('dist/review.js'),
  schemaFile: inPackage('dist/schema.json'),
  migrationsDir: inPackage('prisma/migrations'),
  examplesDir: inPackage('examples'),
  dashboardDir: inPackage('apps/web/out'),
};
