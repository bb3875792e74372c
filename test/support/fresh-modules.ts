import { afterAll, vi } from 'vitest'

// A worker runs many files, since loading viem and warming up PGlite take seconds. Only what is in node_modules
// stays loaded: each file gets its own copy of our packages and of test/support, with their caches empty.
vi.resetModules()

// Hono's Node server replaces these two.
const { Request, Response } = globalThis

afterAll(() => {
  Object.defineProperties(globalThis, {
    Request: { value: Request },
    Response: { value: Response },
  })
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals()
})
