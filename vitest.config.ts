import { defineConfig } from 'vitest/config';

/** Each starts whole stacks many times. `npm run test:long` runs them, so that CI stays under 15 minutes. */
const LONG = [
  '{libs,apps,test}/**/*.long.test.ts',
  'test/browser/{access,access-matrix,main-job,preferences,units}.test.ts',
  'test/browser/{audit,compare,frame,input,models,operations,section,states,studies,team}.test.ts',
  'test/browser/modeller-editing.test.ts',
  'test/platform/{backup,operations,priority,recovery,serve}.test.ts',
  'test/cli/remote.test.ts',
  'test/importing/api.test.ts',
  'test/reports/routes.test.ts',
  'test/studies/platform.test.ts',
];
/** Needs git and the npm registry. `npm run test:install` runs it, and so does CI. */
const INSTALL = ['test/install/package.test.ts'];
const APART: Record<string, string[] | undefined> = { long: LONG, install: INSTALL };
const GENERATED = ['**/node_modules/**', 'apps/web/{.next,out}/**'];

export default defineConfig(({ mode }) => ({
  test: {
    include: APART[mode] ?? ['{libs,apps,test,validation}/**/*.test.ts'],
    exclude: APART[mode] ? GENERATED : [...GENERATED, ...LONG, ...INSTALL],
    // Tests wait for conditions and assert no durations, so these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A file under test/ runs a whole stack, which takes more than one core.
    maxWorkers: 2,
  },
}));
