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
    isolate: false,
    setupFiles: './test/support/fresh-modules.ts',
    reporters: ['default', './test/support/skip-reporter.ts'],
    // Each file runs its own chain, and often waits for it, so three keep two cores busy.
    maxWorkers: 3,
    // The limits only catch a hang: no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
