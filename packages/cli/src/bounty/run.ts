// The flags of a command that runs tests.
import { createEngine } from '@recourse/oracle'
import { DAY, durationFlag } from '../duration.js'

export type RunOptions = { timeout?: number; allowBuildNetwork?: boolean }

export const TIMEOUT_FLAG = durationFlag('--timeout', 'for each build and each run of the tests', {
  min: 1,
  max: DAY,
  bare: 'milliseconds',
  byDefault: '10m',
})

export const BUILD_NETWORK_FLAG = [
  '--allow-build-network',
  "let a custom Dockerfile's build, which may run the solver's code, use the network",
] as const

export function engineOptionsOf({ timeout, allowBuildNetwork }: RunOptions) {
  return { engine: createEngine({ limits: { seconds: timeout } }), allowBuildNetwork }
}
