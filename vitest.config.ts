import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/{unit,integration}/**/*.test.ts'],
    typecheck: {
      enabled: true,
      include: ['test/types/*.test-d.ts'],
      tsconfig: 'test/types/tsconfig.json',
    },
    globalSetup: './test/support/global-setup.ts',
    reporters: ['default', './test/support/skip-reporter.ts'],
    // Each file runs its own chain. The limits only catch a hang: no test is about speed.
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
