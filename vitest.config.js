import { defineConfig } from 'vitest/config';

// These limits only catch a hang: speed is measured in the benchmark.
// The compiled roots are too large to be worth transforming.
const server = { deps: { external: [/dist\/built/] } };
const limits = { testTimeout: 120_000 * Number(process.env.FUZZ_TIMES ?? 1), hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{test,examples}/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/package/**'],
          server,
          ...limits,
        },
      },
      { test: { name: 'browser', include: ['test/browser/*.test.ts'], ...limits } },
      { test: { name: 'package', include: ['test/package/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
