import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { SessionStore } from '../../../packages/runtime/src/http/sign-in/sessions.js'
import { apiOf, openArbiter } from '../../support/arbiter.js'
import { useDevnet } from '../../support/chain.js'
import { sql, testRuntime } from '../../support/runtime.js'

const devnet = await useDevnet()
const { payer, arbiter, facilitator } = devnet.accounts
const identity = { kind: 'arbiter', chainId: 1, address: arbiter.address }

const storeOf = async (changes = {}) =>
  new SessionStore((await testRuntime()).runtime.db, { ...identity, ...changes })

/** The queries of release 0.1.0, which knows no `service` column. */
const digestOf = (secret) => createHash('sha256').update(secret).digest('hex')
const released = {
  issue: (secret, seconds, address = null) =>
    sql(
      'insert into recourse.sessions (digest, address, expires_at) values ($1, $2, now() + make_interval(secs => $3))',
      [digestOf(secret), address, seconds],
    ),
  find: (secret) =>
    sql('select address from recourse.sessions where digest = $1 and expires_at > now()', [
      digestOf(secret),
    ]),
}

test.each([
  ['another kind of service', { kind: 'gateway' }],
  ['another arbiter', { address: facilitator.address }],
  ['the same arbiter on another chain', { chainId: 2 }],
])('%s cannot use, spend or end what an arbiter issued', async (_, changes) => {
  const [own, twin, other] = [await storeOf(), await storeOf(), await storeOf(changes)]
  const [token, nonce] = [await own.issue(60, payer.address), await own.issue(60)]

  expect([await other.find(token), await other.spendNonce(nonce)]).toEqual([undefined, false])
  await other.end(token)
  expect([await twin.find(token), await twin.spendNonce(nonce)]).toEqual([payer.address, true])
  expect(await own.find(await other.issue(60, payer.address))).toBeUndefined()
})

test('a token from one arbiter is refused by another on the same database', async () => {
  const [one, two] = [await openArbiter(devnet), await openArbiter(devnet, {}, facilitator)]
  const { token } = await apiOf(devnet, one.url, payer).signIn()
  const statusAt = async ({ url }) =>
    (await fetch(`${url}/totals`, { headers: { Authorization: `Bearer ${token}` } })).status

  expect([await statusAt(one), await statusAt(two)]).toEqual([200, 401])
})

describe('beside release 0.1.0', () => {
  test('its sessions and nonces work at an arbiter only, until they expire', async () => {
    const [own, gateway] = [await storeOf(), await storeOf({ kind: 'gateway' })]
    await released.issue('token', 60, payer.address)
    await released.issue('expired', -1, payer.address)
    await released.issue('nonce', 60)

    expect([await gateway.find('token'), await gateway.spendNonce('nonce')]).toEqual([
      undefined,
      false,
    ])
    expect([await own.find('token'), await own.find('expired')]).toEqual([payer.address, undefined])
    expect([await own.spendNonce('nonce'), await own.spendNonce('nonce')]).toEqual([true, false])
    await own.end('token')
    expect(await released.find('token')).toEqual([])
  })

  test("it finds an arbiter's new sessions, and no other service's", async () => {
    const [own, gateway] = [await storeOf(), await storeOf({ kind: 'gateway' })]

    expect(await released.find(await own.issue(60, payer.address))).toEqual([
      { address: payer.address },
    ])
    expect(await released.find(await gateway.issue(60, payer.address))).toEqual([])
  })
})
