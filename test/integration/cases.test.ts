import {
  computePaymentInfoHash,
  createArbiterApi,
  relayThrough,
  requestRefund,
  serializeReceipt,
} from '@recourse/core'
import { cidOf } from '@recourse/runtime/internal'
import { privateKeyToAccount } from 'viem/accounts'
import { createSiweMessage } from 'viem/siwe'
import { describe, expect, test } from 'vitest'
import { caseBecomes, openArbiter } from '../support/arbiter.js'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../support/chain.js'
import { serveFetch } from '../support/http.js'
import { eventually, sql } from '../support/runtime.js'
import { openShop, payingFetch } from '../support/shop.js'

const devnet = await useDevnet()
const file = (bytes, name = 'proof.txt') => ({
  name,
  contentType: 'text/plain',
  bytes: Buffer.from(bytes),
})
const typesOf = ({ timeline }) => timeline.map(({ type }) => type).join(' ')

/** A payment of 10 USDC, of which the payer asks for 8. */
async function openDispute(
  config = {},
  { terms = {}, before = async (_parties, _info) => {} } = {},
) {
  const parties = await setUpParties(devnet, { terms })
  const { accounts, payer, pay } = parties
  const service = await openArbiter(devnet, config, accounts.arbiter)
  const paymentInfo = await pay()
  await before(parties, paymentInfo)
  await payer.refund.request(paymentInfo, 8n * USDC)

  const key = computePaymentInfoHash(paymentInfo, devnet.deployment)
  const api = {
    payer: service.as(accounts.payer),
    merchant: service.as(accounts.merchant),
    reviewer: service.as(accounts.arbiter),
  }
  const becomes = (fields) => caseBecomes(api.payer, key, fields)
  return {
    ...parties,
    service,
    paymentInfo,
    key,
    api,
    becomes,
    opened: await becomes({ stage: 'merchant', amount: 8n * USDC }),
    reject: () => api.merchant.respond(key, { kind: 'reject', message: 'It was right.' }),
    rule: async (amount, changes = {}) =>
      (
        await api.reviewer.rule([
          {
            key,
            amount,
            reasons: 'Half was wrong.',
            revision: (await api.reviewer.getCase(key)).revision,
            ...changes,
          },
        ])
      )[0],
    /** What the payer has back, and what the merchant has, in whole USDC. */
    async outcome() {
      const { payer, merchant } = await parties.balances()
      return [Number(payer - 90n * USDC) / 1e6, Number(merchant) / 1e6]
    },
  }
}

describe('tier one:', () => {
  test('a merchant who concedes has it carried out, and the reasons go on chain', async () => {
    const { api, key, becomes, outcome, accounts } = await openDispute()
    await api.merchant.respond(key, { kind: 'concede', message: 'Sorry.' })

    const closed = await becomes({ stage: 'closed', outcome: 'ruled' })
    expect([typesOf(closed), await outcome()]).toEqual([
      'opened responded decided executed published closed',
      [8, 2],
    ])
    const [{ cid, submitter }] = closed.onChainEvidence
    expect(submitter).toBe(accounts.arbiter.address)
    expect(JSON.parse(Buffer.from(await api.payer.getEvidence(key, cid)))).toMatchObject({
      key,
      by: 'merchant',
      amount: '8000000',
      reasons: 'Sorry.',
    })
  })

  test.each([
    [{ kind: 'concedePart', amount: 3n * USDC }, 'split', [3, 7]],
    [{ kind: 'redo' }, 'held', [0, 0]],
  ])('an offer that the payer accepts ends the case: %#', async (offer, status, shares) => {
    const { api, key, becomes, outcome, payer, paymentInfo } = await openDispute()
    await api.payer.answer(
      await api.merchant.respond(key, { ...offer, message: 'How about this?' }),
      true,
    )

    await becomes({ stage: 'closed', decision: { by: 'agreement' } })
    expect([(await payer.payment.getState(paymentInfo)).status, await outcome()]).toEqual([
      status,
      shares,
    ])
  })

  test('an offer that the payer declines moves on', async () => {
    const { api, key } = await openDispute()
    const offered = await api.merchant.respond(key, { kind: 'redo', message: 'Again?' })

    await expect(api.payer.answer({ key, version: offered.version - 1 }, true)).rejects.toThrow(
      /has changed/,
    )
    expect((await api.payer.answer(offered, false)).stage).toBe('review')
  })
})

describe('tier two:', () => {
  const sure = { confidence: 0.95, reasons: 'So it seems.' }

  test.each([
    [{ ruling: 'refund' }, [8, 2]],
    [{ ruling: 'split', payerBps: 2500 }, [2, 8]],
    [{ ruling: 'release' }, [0, 0]],
  ])('a confident ruling within the limit is carried out: %o', async (ruling, shares) => {
    const { reject, becomes, outcome } = await openDispute({
      autoRuleLimit: '8',
      evaluateDispute: () => ({ ...sure, ...ruling }),
    })
    await reject()

    await becomes({ outcome: 'ruled', decision: { by: 'evaluator', reasons: sure.reasons } })
    expect(await outcome()).toEqual(shares)
  })

  test.each([
    ['unsure', { autoRuleLimit: '8' }, 0.5],
    ['over the limit', { autoRuleLimit: '7.99' }, 1],
  ])('one that is %s waits for a reviewer', async (_name, config, confidence) => {
    const evaluateDispute = () => ({ ...sure, ruling: 'refund', confidence })
    const { reject, becomes, outcome } = await openDispute({ ...config, evaluateDispute })
    await reject()

    await becomes({ stage: 'review', proposal: { amount: 8n * USDC, confidence } })
    expect(await outcome()).toEqual([0, 0])
  })

  test('one for more than was asked is no ruling, and the case goes to review when time is up', async () => {
    const evaluateDispute = () => ({ ...sure, ruling: 'split', payerBps: 12_500 })
    const { reject, becomes, outcome } = await openDispute({
      autoRuleLimit: '100',
      evaluateDispute,
    })
    await reject()
    await becomes({ stage: 'evaluating', problem: 'The evaluator gave no answer.' })
    await devnet.warp(HOUR)

    expect([(await becomes({ stage: 'review' })).proposal, await outcome()]).toEqual([
      undefined,
      [0, 0],
    ])
  })
})

describe('tier three:', () => {
  test('a reviewer rules up to what was asked, on the request that they read, once', async () => {
    const { reject, rule, becomes, outcome, api, key } = await openDispute()
    await reject()

    expect((await rule(9n * USDC)).error).toMatch(/over the 8000000 units/)
    expect((await rule(USDC, { revision: 9n })).error).toMatch(/has changed/)
    await expect(
      api.payer.rule([{ key, amount: USDC, reasons: 'Mine.', revision: 1n }]),
    ).rejects.toMatchObject({ status: 403 })
    expect(await rule(4n * USDC)).toEqual({ key, ok: true })
    expect((await rule(USDC)).error).toMatch(/does not allow that/)
    await becomes({ outcome: 'ruled', decision: { by: 'reviewer' } })
    expect(await outcome()).toEqual([4, 6])
  })

  test('a reviewer cannot rule on their own case', async () => {
    const { service, accounts, api, key } = await openDispute()
    await service.stop()
    await service.start({ reviewers: [accounts.payer.address] })

    expect(
      await api.payer.rule([{ key, amount: USDC, reasons: 'Mine.', revision: 1n }]),
    ).toMatchObject([{ error: expect.stringMatching(/their own case/) }])
  })

  test("an award on released money waits for the merchant's allowance, or lapses", async () => {
    const { rule, becomes, outcome, merchant, payer, pay, api } = await openDispute(
      {},
      { before: ({ payer }, info) => payer.payment.release(info) },
    )
    await rule(3n * USDC)
    await becomes({ stage: 'executing', problem: expect.stringMatching(/could not be sent/) })
    await merchant.operator.setRefundAllowance(3n * USDC)
    await becomes({ outcome: 'ruled' })
    expect(await outcome()).toEqual([3, 7])

    const unanswered = await pay()
    await payer.payment.release(unanswered)
    await payer.refund.request(unanswered)
    await devnet.warp(60 * DAY)
    await caseBecomes(api.payer, computePaymentInfoHash(unanswered, devnet.deployment), {
      outcome: 'lapsed',
    })
  })
})

test('every timer fits inside a short ruling deadline, and silence all round ends in the rule for it', async () => {
  const terms = { escrowPeriodSeconds: 600, freezeSeconds: 0, rulingSeconds: 3000 }
  const evaluateDispute = () => Promise.reject(new Error('down'))
  const { opened, becomes, api, key, outcome } = await openDispute({ evaluateDispute }, { terms })
  const { now } = await api.payer.getInfo()
  const warpTo = async (time) => devnet.warp(time - (await api.payer.getInfo()).now + 1)

  await warpTo((await api.merchant.respond(key, { kind: 'redo', message: 'Again?' })).stageEndsAt)
  await warpTo((await becomes({ stage: 'evaluating' })).stageEndsAt)
  const review = await becomes({ stage: 'review', stageEndsAt: opened.deadline })
  expect(opened.stageEndsAt - now).toBeLessThan(1000)
  expect(opened.deadline - review.timeline.at(-1).at).toBeGreaterThan(0.42 * 3600)

  await warpTo(opened.deadline)
  expect(typesOf(await becomes({ outcome: 'silence' }))).toBe(
    'opened responded timedOut timedOut escalated closed',
  )
  expect(await outcome()).toEqual([8, 2])
})

test('a case follows what the parties do on chain', async () => {
  const { payer, merchant, paymentInfo, becomes, reject } = await openDispute()
  await reject()
  await payer.refund.cancel(paymentInfo)
  await becomes({ stage: 'closed', outcome: 'cancelled' })

  await payer.refund.request(paymentInfo, 5n * USDC)
  const reopened = await becomes({ stage: 'merchant', amount: 5n * USDC })
  expect([reopened.response, reopened.outcome]).toEqual([undefined, undefined])
  await merchant.payment.refundInEscrow(paymentInfo)
  await becomes({ stage: 'closed', outcome: 'settled' })
})

describe('a party', () => {
  test('sees only its own cases and payments, and acts only in its own role', async () => {
    const { service, api, key, accounts } = await openDispute()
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
      [api.payer.respond(key, { kind: 'concede', message: 'I concede for them.' }), 403],
      [api.merchant.answer({ key, version: 0 }, true), 403],
      [api.merchant.respond(key, { kind: 'concedePart', amount: 8n * USDC, message: 'All.' }), 400],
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
    const { api, key } = await openDispute()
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
    const { api, key } = await openDispute({ kuboUrl })
    const { cid } = (await api.payer.addEvidence(key, file('proof'))).file

    await eventually(() => expect(pinned).toEqual([cid]))
  })
})

test('the audit log cannot be changed or emptied', async () => {
  await openDispute()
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
