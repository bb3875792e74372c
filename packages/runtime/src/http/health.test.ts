import { expect, test, vi } from 'vitest'
import { NotReadyError } from '../sender/sender.js'
import { checkHealth } from './health.js'

const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
const check = (name, run) => ({ name, run, failure: `The ${name} is down.` })

test('a service is ready when every check passes', async () => {
  expect(await checkHealth([check('database', async () => {})], logger)).toEqual({
    ready: true,
    checks: [{ name: 'database', ok: true }],
  })
})

test('each check has its own result, and the cause of a failure stays in the log', async () => {
  const checks = [
    check('queue', async () => {}),
    check('database', () => Promise.reject(new Error('ENOTFOUND db.internal'))),
    check('gas', () => Promise.reject(new NotReadyError('Too little ETH.'))),
    check('chain', () => new Promise(() => {})),
    check('index', () => BigInt('a-key')),
  ]

  expect(await checkHealth(checks, logger, 20)).toEqual({
    ready: false,
    checks: [
      { name: 'queue', ok: true },
      { name: 'database', ok: false, message: 'The database is down.' },
      { name: 'gas', ok: false, message: 'Too little ETH.' },
      { name: 'chain', ok: false, message: 'The chain is down.' },
      { name: 'index', ok: false, message: 'The check failed on an error of its own.' },
    ],
  })
  expect(logger.error).toHaveBeenCalledWith(
    { check: 'database', error: 'ENOTFOUND db.internal' },
    'A health check failed',
  )
})
