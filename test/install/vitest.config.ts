import { defineConfig } from 'vitest/config'

// These tests reach the npm registry, so they are apart from `npm test`.
export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
})
