import { createArbiterApi, relayThrough, requestRefund, serializeReceipt } from '@recourse/core'
import { privateKeyToAccount } from 'viem/accounts'
import { createSiweMessage } from 'viem/siwe'
import { describe, expect, test } from 'vitest'
import { cidOf } from '../../../packages/arbiter/src/store/content.js'
import { caseBecomes, openArbiter } from '../../support/arbiter.js'
import { USDC, useDevnet } from '../../support/chain.js'
import { openDispute } from '../../support/dispute.js'
import { serveFetch } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openShop, payingFetch } from '../../support/shop.js'

const devnet = await useDevnet()
const file = (bytes, name = 'proof.txt') => ({
  name,
  contentType: 'text/plain',
  bytes: Buffer.from(bytes),
})

describe('a party', () => {
  test('sees only its own cases and payments, and acts only in its own role', async () => {
    const { service, api, key, accounts } = await openDispute(devnet)
    const stranger = service.as(devnet.accounts.payer)
    const {
      file: { cid },
    } = await api.payer.addEvidence(key, file('private'))
    const keysFor = async (client, role) =>
      (await client.listCases({ role })).items.map((found) => found.key)

    for (const role of ['payer', 'merchant', 'reviewer'])
      expect(await keysFor(api[role], role)).toEqual([key])
    expect([
      await keysFor(stranger, 'payer'),
      await keysFor(api.payer, 'merchant'),
      (await stranger.listPayments({ role: 'merchant' })).items,
    ]).toEqual([[], [], []])
    const refused = [
      [stranger.getCase(key), 404],
      [stranger.getEvidence(key, cid), 404],
      [stranger.addNote(key, 'Hello'), 404],
      [stranger.getPayment(key), 404],
      [stranger.listCases({ role: 'reviewer' }), 403],
      [
        api.payer.respond(
          { key, revision: 1n },
          { kind: 'concede', message: 'I concede for them.' },
        ),
        403,
      ],
      [api.merchant.answer({ key, version: 0 }, true), 403],
      [
        api.merchant.respond(
          { key, revision: 1n },
          { kind: 'concedePart', amount: 8n * USDC, message: 'All.' },
        ),
        400,
      ],
    ]
    expect(await Promise.all(refused.map(([call]) => call.catch(({ status }) => status)))).toEqual(
      refused.map(([, status]) => status),
    )
    expect((await api.merchant.listPayments({ role: 'merchant' })).items).toMatchObject([
      { paymentInfo: { payer: accounts.payer.address }, status: 'disputed', caseKey: key },
    ])
    expect(await api.merchant.getDailyTotals()).toMatchObject([
      { held: 10n * USDC, released: 0n, refunded: 0n },
    ])
  })

  test('signs in with a fresh nonce, for this host alone, and can sign out', async () => {
    const { url, as } = await openArbiter(devnet)
    const post = (path, body) =>
      fetch(`${url}/auth/${path}`, { method: 'POST', body: JSON.stringify(body) })
    const { payer, merchant } = devnet.accounts
    async function credentials(changes = {}, signer = payer) {
      const offer = await (await post('nonce')).json()
      const message = createSiweMessage({
        ...offer,
        address: payer.address,
        domain: new URL(url).host,
        uri: url,
        version: '1',
        ...changes,
      })
      return {
        message,
        signature: await privateKeyToAccount(signer.privateKey).signMessage({ message }),
      }
    }
    const good = await credentials()
    const attempts = [
      good,
      good,
      await credentials({ domain: 'shop.example' }),
      await credentials({ chainId: 1 }),
      await credentials({}, merchant),
    ]
    const statuses = []
    for (const attempt of attempts) statuses.push((await post('session', attempt)).status)
    expect(statuses).toEqual([200, 401, 401, 401, 401])

    const api = as(payer)
    const copy = createArbiterApi({ url, session: await api.signIn() })
    expect((await copy.listCases({ role: 'payer' })).items).toEqual([])
    await api.signOut()
    await expect(copy.listCases({ role: 'payer' })).rejects.toThrow(/account/i)
  })
})

describe('evidence', () => {
  test('has the content id that IPFS gives it, is limited, and is checked when it is read', async () => {
    const { api, key } = await openDispute(devnet)
    const large = Buffer.alloc(600_000, 7)
    const small = (await api.payer.addEvidence(key, file('hello world', '東京 & co.txt'))).file
    const { cid } = (await api.merchant.addEvidence(key, file(large))).file

    expect(small).toMatchObject({
      cid: 'bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e',
      name: '東京 & co.txt',
    })
    expect([cid.slice(0, 6), large.equals(await api.reviewer.getEvidence(key, cid))]).toEqual([
      'bafybe',
      true,
    ])
    await expect(
      api.payer.addEvidence(key, file(Buffer.alloc(5 * 1024 * 1024 + 1))),
    ).rejects.toMatchObject({ status: 413 })
    for (let i = 1; i < 20; i++) await api.payer.addEvidence(key, file(`${i}`))
    await expect(api.payer.addEvidence(key, file('more'))).rejects.toThrow(/may add 20/)
    await api.merchant.addEvidence(key, file('more'))

    await sql("update recourse.contents set bytes = 'changed' where cid = $1", [small.cid])
    await expect(api.payer.getEvidence(key, small.cid)).rejects.toThrow(
      /does not match that content id/,
    )
  })

  test('that is a delivery receipt is checked', async () => {
    const service = await openArbiter(devnet)
    const { payment, receipt } = await payingFetch(devnet)((await openShop(devnet)).url)
    const { walletClient } = devnet.connect(devnet.accounts.payer)
    await requestRefund(walletClient, {
      ...payment,
      relay: relayThrough(devnet.connect(devnet.accounts.facilitator).walletClient),
    })
    const api = service.as(devnet.accounts.payer)
    await caseBecomes(api, payment.paymentHash, { stage: 'merchant' })
    const filed = async (one) =>
      (await api.addEvidence(payment.paymentHash, file(serializeReceipt(one)))).receipt

    expect(await filed(receipt)).toEqual({
      valid: true,
      status: 200,
      bodyDigest: receipt.bodyDigest,
    })
    expect(await filed({ ...receipt, status: 500 })).toMatchObject({ valid: false })
  })

  test('is pinned through the API of Kubo, here a stand-in, once that answers', async () => {
    const pinned = []
    let calls = 0
    const kuboUrl = await serveFetch(async (request) => {
      if (++calls === 1 || !request.url.includes('/api/v0/add?cid-version=1'))
        return new Response('', { status: 500 })
      const Hash = await cidOf(
        new Uint8Array(await (await request.formData()).get('file').arrayBuffer()),
      )
      pinned.push(Hash)
      return Response.json({ Hash })
    })
    const { api, key } = await openDispute(devnet, { kuboUrl })
    const { cid } = (await api.payer.addEvidence(key, file('proof'))).file

    await eventually(() => expect(pinned).toEqual([cid]))
  })
})

test('a hash in a path may be in upper case, and a refusal has a code and a sentence', async () => {
  const { api, key, service } = await openDispute(devnet)
  const refused = await fetch(`${service.url}/cases/${key}`)

  expect((await api.payer.getCase(`0x${key.slice(2).toUpperCase()}`)).key).toBe(key)
  expect([refused.status, await refused.json()]).toEqual([
    401,
    { error: 'unauthorized', message: expect.stringMatching(/Sign in/) },
  ])
  expect(refused.headers.get('X-Content-Type-Options')).toBe('nosniff')
})

test('the audit log cannot be changed or emptied', async () => {
  await openDispute(devnet)
  for (const statement of [
    "update recourse.audit set entry = ''",
    'delete from recourse.audit',
    'truncate recourse.audit',
  ])
    await expect(sql(statement)).rejects.toThrow(/append-only/)
  expect(await sql('select 1 from recourse.audit')).toHaveLength(1)
})

test('the OpenAPI document describes each route, with its parameters and who may call it', async () => {
  const { url } = await openArbiter(devnet)
  const { paths } = await (await fetch(`${url}/openapi.json`)).json()

  expect(paths['/cases'].get.parameters).toContainEqual(
    expect.objectContaining({ name: 'role', in: 'query', required: true }),
  )
  expect(
    Object.keys(paths['/verify'].post.requestBody.content['application/json'].schema.properties),
  ).toContain('responseBody')
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { security }] of Object.entries(methods)) {
      const { status } = await fetch(url + path.replace(/\{\w+\}/g, '0x'), { method })
      expect(security.length > 0 ? [401] : [200, 400], `${method} ${path}`).toContain(status)
    }
  }
})
