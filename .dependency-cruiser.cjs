/** Imports point down this list only. */
const layers = [
  'apps/web',
  'apps/cli',
  'apps/api',
  'apps/worker',
  'libs/queue',
  'libs/store',
  'libs/reports',
  'libs/audit',
  'libs/sandbox',
  'libs/logging',
  'libs/presentation',
  'apps/library',
  'libs/machine',
  'libs/studies',
  'libs/importing',
  'libs/analyses',
  'libs/codes',
  'libs/fem',
  'libs/sections',
  'libs/materials',
  'libs/model',
  'libs/numerics',
];
const within = (folders) => `^(${folders.join('|')})/`;
const solver = within(layers.slice(layers.indexOf('libs/presentation')));
const tests = '\\.test\\.ts$';
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...layers
      .slice(1)
      .map((layer, i) =>
        rule(`${layer} imports upward`, { path: `^${layer}/` }, { path: within(layers.slice(0, i + 1)) }),
      ),
    rule('folder is in no layer', { path: '^(apps|libs)/', pathNot: within(layers) }, {}),
    rule('cycle', {}, { circular: true }),
    rule('unresolved import', {}, { couldNotResolve: true }),
    rule(
      'solver imports a server package',
      { path: [solver, '^libs/reports/'] },
      { path: 'node_modules/(@nestjs|@prisma|bullmq|ioredis|pg|express)/' },
    ),
    rule(
      'solver uses a Node module',
      { path: solver, pathNot: [tests, '^libs/machine/', '^libs/model/read-file\\.ts$'] },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'Prisma leaves the store',
      { pathNot: '^libs/store/' },
      { path: 'node_modules/@prisma/|^libs/store/generated/' },
    ),
    rule('BullMQ leaves the queue', { pathNot: ['^libs/queue/', tests] }, { path: 'node_modules/(bullmq|ioredis)/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules|^libs/store/generated/' },
    exclude: { path: '^apps/web/(\\.next|out|next-env)|^dist/|^libs/numerics/sparse/kernels/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
