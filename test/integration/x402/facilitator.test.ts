import { createPayerClient } from '@recourse/client'
import { authorize, computePaymentInfoHash, marketplaceOperatorAbi } from '@recourse/core'
import { HTTPFacilitatorClient } from '@x402/core/server'
import { declareDiscoveryExtension, withBazaar } from '@x402/extensions/bazaar'
import { encodeFunctionData, size } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { nodeOf } from '../../support/faults.js'
import { eventually } from '../../support/runtime.js'
import { openFacilitator, openShop, payingFetch, signFor, spent } from '../../support/shop.js'
import { stockPayload } from '../../support/stock.js'
import { deployContract, smartWallet } from '../../support/wallets.js'

const devnet = await useDevnet()
const { accounts } = devnet
const node = nodeOf(devnet)
const sent = () => node.getTransactionCount(accounts.facilitator)
const post = (url, body, headers = {}) =>
  fetch(url, {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
    headers,
  })

async function open(config?, options?) {
  const opened = await openFacilitator(devnet, config, options)
  const client = new HTTPFacilitatorClient({ url: opened.url })
  return {
    ...opened,
    verify: (payload) => client.verify(payload, payload.accepted),
    settle: (payload) => client.settle(payload, payload.accepted),
  }
}

describe('verify agrees with the chain', () => {
  const { payer, arbiter } = accounts
  const same = (signature) => signature
  const asWallet = (owner, options?) => async () => {
    const { address, factory, wrap } = await smartWallet(devnet, owner.address, options)
    return { address, walletFactories: [factory], edit: options?.deployed === false ? wrap : same }
  }
  const delegatedTo = (owner) => async () => {
    const { walletClient } = devnet.connect(arbiter)
    const contractAddress = (await smartWallet(devnet, owner.address)).address
    const account = privateKeyToAccount(payer.privateKey)
    const authorizationList = [await walletClient.signAuthorization({ account, contractAddress })]
    const hash = await walletClient.sendTransaction({ to: arbiter.address, authorizationList })
    await devnet.publicClient.waitForTransactionReceipt({ hash })
    return { address: payer.address, edit: same }
  }
  const lowByte = (signature) => signature.slice(0, -2) + (signature.endsWith('1b') ? '00' : '01')

  test.each([
    ['an EOA', async () => ({ address: payer.address, edit: same }), true],
    ['a recovery byte of 0 or 1', async () => ({ address: payer.address, edit: lowByte }), false],
    ['an ERC-1271 wallet', asWallet(payer), true],
    ["another's ERC-1271 wallet", asWallet(arbiter), false],
    ['an undeployed ERC-6492 wallet', asWallet(payer, { deployed: false }), true],
    ["another's undeployed wallet", asWallet(arbiter, { deployed: false }), false],
    ['an EIP-7702 account that accepts its key', delegatedTo(payer), true],
    ['an EIP-7702 account that does not', delegatedTo(arbiter), false],
  ])('for %s', async (_name, prepare, expected) => {
    const { address, walletFactories, edit } = await prepare()
    const { verify } = await open({ walletFactories })
    const { payload, authorization } = await signFor(devnet, (await openShop(devnet)).url, {
      ...payer,
      address,
    })
    const signature = edit(payload.payload.signature)

    const { isValid } = await verify({ ...payload, payload: { ...payload.payload, signature } })
    const onChain = await authorize(devnet.connect(arbiter).walletClient, {
      ...authorization,
      collectorData: signature,
    }).then(Boolean, () => false)
    expect({ isValid, onChain }).toEqual({ isValid: expected, onChain: expected })
  })
})

describe('it refuses before any broadcast', () => {
  const edited = (edit) => async (url) => stockPayload(devnet, accounts.payer, url, edit)
  const withOperator = edited((offer) =>
    Object.assign(offer.extra, { captureAuthorizer: devnet.deployment.escrow }),
  )

  test.each([
    ['an operator that is not genuine', withOperator, /operator_not_admitted/],
    [
      'a token that it does not list',
      edited((offer) => Object.assign(offer, { asset: accounts.arbiter.address })),
      /token_mismatch/,
    ],
    [
      'a wallet that burns gas',
      async (url) => {
        const { address } = await smartWallet(devnet, accounts.payer.address, { burnsGas: true })
        return stockPayload(devnet, { ...accounts.payer, address }, url)
      },
      /signature|simulation_failed/,
    ],
  ])('%s', async (_name, sign, reason) => {
    const { settle } = await open()
    const report = await settle(await sign((await openShop(devnet)).url))

    expect(report).toMatchObject({ success: false, errorReason: expect.stringMatching(reason) })
    expect(await sent()).toBe(0)
  })

  test('a listed token that moves nothing, and does not start with one that has no code', async () => {
    const token = { ...devnet.usdc, address: await deployContract(devnet, 'HollowToken') }
    const { url: facilitator } = await open({ tokens: [token] })
    const { url, sales } = await openShop(devnet, { config: { token, facilitator } })

    await expect(payingFetch(devnet, { tokens: [token] })(url)).rejects.toThrow(/simulation_failed/)
    expect([sales.length, await sent()]).toEqual([0, 0])
    await expect(open({ tokens: [{ ...token, address: accounts.payer.address }] })).rejects.toThrow(
      /no contract/,
    )
  })

  test('a misnamed token, at start-up', async () => {
    await expect(open({ tokens: [{ ...devnet.usdc, name: 'USDC' }] })).rejects.toThrow(
      /token.name is "USDC"/,
    )
  })
})

test('it reports a payment as settled once, even to two instances', async () => {
  const { payload } = await signFor(devnet, (await openShop(devnet)).url)
  const instances = [await open(), await open()]
  const reports = await Promise.all(
    [...instances, ...instances].map(({ settle }) => settle(payload)),
  )

  expect(reports.filter(({ success }) => success)).toHaveLength(1)
  expect(await instances[0].settle(payload)).toMatchObject({
    errorReason: expect.stringMatching(/already_collected/),
  })
  expect(await spent(devnet)).toBe(10_000n)
})

test('it keeps a batch of padded signatures under the size that nodes take', async () => {
  const { url } = await openShop(devnet)
  const { x402 } = (await open()).facilitator
  const { address } = await smartWallet(devnet, accounts.payer.address)
  const payloads = []
  for (let i = 0; i < 32; i++) {
    const { payload } = await signFor(devnet, url, { ...accounts.payer, address })
    payload.payload.signature += '00'.repeat(3900)
    payloads.push(payload)
  }
  await x402.verify(payloads[0], payloads[0].accepted)
  const reports = await Promise.all(
    payloads.map((payload) => x402.settle(payload, payload.accepted)),
  )

  expect(USDC - (await devnet.balanceOf(address))).toBe(320_000n)
  for (const hash of new Set(reports.map(({ transaction }) => transaction)))
    expect(size((await node.getTransaction({ hash })).input)).toBeLessThan(128 * 1024)
})

test("upstream's hooks run, and can refuse", async () => {
  const { facilitator, settle } = await open()
  const { url } = await openShop(devnet)
  const settled = []
  facilitator.x402.onAfterSettle(async ({ result }) => void settled.push(result.payer))
  await settle((await signFor(devnet, url)).payload)
  facilitator.x402.onBeforeSettle(async () => ({ abort: true, reason: 'closed_today' }))

  expect(await settle((await signFor(devnet, url)).payload)).toMatchObject({
    errorReason: 'closed_today',
  })
  expect([settled, await spent(devnet)]).toEqual([[accounts.payer.address], 10_000n])
})

describe('/relay', () => {
  test('submits what a role client signs, given its URL, up to a rate', async () => {
    const { pay, accounts: own } = await setUpParties(devnet, { relayed: true })
    const paymentInfo = await pay()
    const { url } = await open({}, { relaysPerMinute: 2 })
    const payer = createPayerClient({ ...devnet.connect(own.payer), relayUrl: `${url}/relay` })

    await payer.freeze.freeze(paymentInfo)
    await payer.refund.request(paymentInfo)
    await expect(payer.refund.cancel(paymentInfo)).rejects.toThrow(
      /limit is 2 relayed actions a minute/,
    )
    expect((await payer.payment.getState(paymentInfo)).status).toBe('disputed')
  })

  test('sends nothing that is unsigned, would fail, or is for another contract', async () => {
    const { pay, operatorAddress } = await setUpParties(devnet)
    const args = [await pay()]
    const { url } = await open()
    const before = await sent()
    const call = (functionName, args) =>
      encodeFunctionData({ abi: marketplaceOperatorAbi, functionName, args })
    const cases = [
      [operatorAddress, call('release', args), /release is not a signed action/],
      [
        operatorAddress,
        call('callMany', [[call('release', args)]]),
        /release is not a signed action/,
      ],
      [operatorAddress, call('expire', args), /expire/i],
      [operatorAddress, call('callMany', [[call('expire', args)]]), /expire/i],
      [devnet.usdc.address, call('expire', args), /not a Recourse operator/],
      [operatorAddress, '0x12345678', /not a call to an operator/],
    ]

    for (const [to, data, cause] of cases) {
      const response = await post(`${url}/relay`, { to, data })
      expect([response.status, (await response.json()).message]).toEqual([
        400,
        expect.stringMatching(cause),
      ])
    }
    expect(await sent()).toBe(before)
  })
})

test("its catalogue lists what was declared and paid for, as upstream's client reads it", async () => {
  const { url: facilitator } = await open()
  const extensions = declareDiscoveryExtension({ output: { example: { sky: 'clear' } } })
  const route = { description: 'Weather', extensions }
  const declared = await openShop(devnet, { config: { facilitator }, route })
  const plain = await openShop(devnet, { config: { facilitator } })
  await payingFetch(devnet)(`${declared.url}/weather`)
  await payingFetch(devnet)(plain.url)

  const client = withBazaar(new HTTPFacilitatorClient({ url: facilitator }))
  const { items, pagination } = await client.extensions.bazaar.listResources({ limit: 5 })
  expect(pagination).toEqual({ limit: 5, offset: 0, total: 1 })
  expect(items).toMatchObject([
    {
      resource: `${declared.url}/weather`,
      description: 'Weather',
      accepts: [{ scheme: 'auth-capture', amount: '10000' }],
      extensions: { bazaar: { info: { input: { method: 'GET' } } } },
    },
  ])
})

test("it adds up a merchant's settled, refunded and disputed payments", async () => {
  const { url } = await open({ index: true, intervalSeconds: 0.05 })
  const { pay, payer, arbiter, accounts: own } = await setUpParties(devnet)
  const [released, disputed] = [await pay(), await pay(), await pay()]
  await payer.payment.release(released)
  await payer.refund.request(disputed)
  await arbiter.payment.refundInEscrow(disputed, 4n * USDC)

  await eventually(async () =>
    expect(
      (await (await fetch(`${url}/merchants/${own.merchant.address.toLowerCase()}`)).json()).totals,
    ).toEqual([
      {
        token: devnet.usdc.address,
        payments: 3,
        released: '16000000',
        refunded: '4000000',
        refundedPayments: 1,
        disputedPayments: 1,
      },
    ]),
  )
})

test("it does not count a tab's deposit as a payment, nor its return as a refund", async () => {
  const { url } = await open({ index: true, intervalSeconds: 0.05 })
  const { pay, merchant, accounts: own } = await setUpParties(devnet, { kind: 'tab' })
  const closeBy = Number((await devnet.publicClient.getBlock()).timestamp) + 3600
  const deposit = await pay(USDC, { voucherKey: own.payer.address, closeBy })
  await merchant.tab.returnDeposit(deposit)

  const hash = computePaymentInfoHash(deposit, devnet.deployment)
  await eventually(async () =>
    expect(await (await fetch(`${url}/payments/${hash}`)).text()).toContain('refunded_in_escrow'),
  )
  expect(
    (await (await fetch(`${url}/merchants/${own.merchant.address}`)).json()).totals,
  ).toMatchObject([{ payments: 0, refunded: '0', refundedPayments: 0 }])
})

test('with API keys, it settles and shows metrics only for those who have one, and logs no secret', async () => {
  const key = 'a-key-of-some-length'
  const { url: facilitator, logs } = await open({}, { apiKeys: [key] })
  const { url } = await openShop(devnet, { config: { facilitator, facilitatorApiKey: key } })
  const { payload, present } = await signFor(devnet, url)
  const body = { paymentPayload: payload, paymentRequirements: payload.accepted }

  expect(
    (await post(`${facilitator}/settle`, body, { Authorization: 'Bearer wrong' })).status,
  ).toBe(401)
  expect((await fetch(`${facilitator}/metrics`)).status).toBe(401)
  expect(await (await fetch(`${facilitator}/health`)).json()).toEqual({
    status: 'ready',
    ready: true,
    checks: ['database', 'rpc', 'gas'].map((name) => ({ name, ok: true })),
  })
  expect((await present()).status).toBe(200)

  const metrics = await fetch(`${facilitator}/metrics`, {
    headers: { Authorization: `Bearer ${key}` },
  })
  expect(await metrics.text()).toContain(
    'recourse_settlements_total{scheme="auth-capture",result="success"} 1',
  )
  expect(logs).toContainEqual(expect.objectContaining({ route: '/settle', status: 200 }))
  for (const secret of [
    key,
    payload.payload.signature,
    payload.payload.saltNonce,
    accounts.facilitator.privateKey,
  ])
    expect(JSON.stringify(logs)).not.toContain(secret.slice(2))
})

test('a bad, large or too frequent request gets a refusal that says so', async () => {
  const { url } = await open()
  const { payload } = await signFor(devnet, (await openShop(devnet)).url)
  const elsewhere = {
    paymentPayload: payload,
    paymentRequirements: { ...payload.accepted, network: 'eip155:1' },
  }
  const chunked = (text) =>
    fetch(`${url}/settle`, { method: 'POST', body: new Blob([text]).stream(), duplex: 'half' })
  const cases = [
    [post(`${url}/verify`, '{'), 400, /not JSON/],
    [post(`${url}/settle`, {}), 400, /paymentPayload/],
    [post(`${url}/settle`, elsewhere), 400, /not one that \/supported lists/],
    [post(`${url}/verify`, 'x'.repeat(131_073)), 413, /over 131072 bytes/],
    [chunked('{}'), 400, /paymentPayload/],
    [chunked('x'.repeat(131_073)), 413, /over 131072 bytes/],
    [fetch(`${url}/discovery/resources?limit=101`), 400, /limit/],
    [fetch(`${url}/merchants/bob`), 400, /must be an address/],
    [fetch(`${url}/payments/0x${'0'.repeat(64)}`), 404, /no such payment/],
    [fetch(`${url}/nowhere`), 404, /no such route/],
  ]
  const codes = { 400: 'invalid_request', 404: 'not_found', 413: 'request_too_large' }
  for (const [request, status, cause] of cases) {
    const response = await request
    expect([response.status, await response.json()]).toEqual([
      status,
      { error: codes[status], message: expect.stringMatching(cause) },
    ])
  }

  const { app } = await open({}, { requestsPerSecond: 2 })
  const burst = await Promise.all([1, 2, 3].map(() => app.request('/supported')))
  expect(burst.map(({ status }) => status)).toEqual([200, 200, 429])
  expect(burst[2].headers.get('Retry-After')).toBe('1')
  expect(burst[2].headers.get('Access-Control-Allow-Origin')).toBe('*')
})

test('its OpenAPI document has every route, and no other', async () => {
  const { app } = await open()
  const { paths } = await (await app.request('/openapi.json')).json()
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map(
      (method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/, ':$1')}`,
    ),
  )
  const served = app.routes
    .filter(({ method }) => method !== 'ALL')
    .map(({ method, path }) => `${method} ${path}`)

  expect(new Set([...documented, 'GET /openapi.json'])).toEqual(new Set(served))
})
