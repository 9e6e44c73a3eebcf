import { defineConfig } from 'vitest/config';

/** Each starts whole stacks many times. `npm run test:long` runs them, so that CI stays under 15 minutes. */
const LONG = [
  'test/browser/{audit,compare,frame,input,models,operations,section,states,studies,team}.test.ts',
  'test/platform/{backup,operations,priority,recovery,serve}.test.ts',
  'test/cli/remote.test.ts',
  'test/reports/routes.test.ts',
  'test/studies/platform.test.ts',
];
const GENERATED = ['**/node_modules/**', 'apps/web/{.next,out}/**'];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'long' ? LONG : ['{libs,apps,test,validation}/**/*.test.ts'],
    exclude: mode === 'long' ? GENERATED : [...GENERATED, ...LONG],
    // Tests wait for conditions and assert no durations, so these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A file under test/ runs a whole stack, which takes more than one core.
    maxWorkers: 2,
  },
}));
