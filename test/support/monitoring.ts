import { expect } from 'vitest'
import { eventually } from './runtime.js'

/** An oracle that is given no work needs no containers. */
export const noEngine = { async sweep() {} }

/** Prometheus text, as each series and its value. */
export const seriesOf = (text) =>
  Object.fromEntries(
    [...text.matchAll(/^(\w.*) (\S+)$/gm)].map(([, name, value]) => [name, +value]),
  )

export const checkOf = ({ checks }, name) => checks.find((check) => check.name === name)

/** Resolves to a paywall's or a keeper's health, once it is ready. */
export const becomesReady = (server) =>
  eventually(async () => {
    const health = await server.health()
    expect(health.checks.filter(({ ok }) => !ok)).toEqual([])
    return health
  })
