import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  test: {
    reporters: ['default', './test/support/skip-reporter.ts'],
    // Each integration file runs its own chain, and often waits for it, so three keep two cores busy.
    maxWorkers: 3,
    isolate: false,
    setupFiles: './test/support/fresh-modules.ts',
    // The limits only catch a hang: no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        // Unit tests run the sources, so they need no build.
        resolve: {
          alias: [
            { find: /^@recourse\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
            { find: /^@recourse\/(\w+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
          ],
        },
        test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['test/integration/**/*.test.ts'],
          typecheck: {
            enabled: true,
            include: ['test/types/*.test-d.ts'],
            tsconfig: 'test/types/tsconfig.json',
          },
          globalSetup: './test/support/global-setup.ts',
        },
      },
    ],
  },
})
