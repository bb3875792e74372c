import { McpError } from '@modelcontextprotocol/sdk/types.js'
import { createPaidToolClient } from '@recourse/client/mcp'
import { x402Facilitator } from '@x402/core/facilitator'
import { ExactEvmScheme } from '@x402/evm/exact/facilitator'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { spent } from '../../support/shop.js'
import { NETWORK, stockFacilitatorSigner } from '../../support/stock.js'
import { connectToForeign } from '../../support/tools.js'

const devnet = await useDevnet()
const { accounts } = devnet
const PRICE = 10_000n
const oslo = { name: 'weather', arguments: { city: 'Oslo' } }

const earned = () => devnet.balanceOf(accounts.merchant.address)
const saying = (text) => ({ content: [{ type: 'text', text }] })
const forecast = (data = { sky: 'clear' }) => ({ ...saying('Clear'), structuredContent: data })
const paying = (client, config = {}) =>
  createPaidToolClient(client, { ...devnet.connect(accounts.payer), ...config })

describe("a foreign server with upstream's `exact`", () => {
  const { name, version, address: asset } = devnet.usdc
  const offer = {
    scheme: 'exact',
    network: NETWORK,
    amount: `${PRICE}`,
    asset,
    payTo: accounts.merchant.address,
    maxTimeoutSeconds: 60,
    extra: { name, version },
  }
  const required = { x402Version: 2, resource: { url: 'mcp://tool/weather' }, accepts: [offer] }
  const jsonSchema = { type: 'object', properties: { sky: { type: 'string' } }, required: ['sky'] }
  const asText = () => ({ ...saying(JSON.stringify(required)), isError: true })
  const asResult = () => ({ ...asText(), structuredContent: required })
  const asError = (code) => () => Promise.reject(new McpError(code, 'Payment required', required))

  function openForeign(challenge, answer = () => forecast()) {
    const scheme = new ExactEvmScheme(stockFacilitatorSigner(devnet))
    const facilitator = new x402Facilitator().register(NETWORK, scheme)
    return connectToForeign(async ({ _meta }) => {
      if (!_meta?.['x402/payment']) return challenge()
      const settlement = await facilitator.settle(_meta['x402/payment'], offer)
      return { ...(await answer()), _meta: { 'x402/payment-response': settlement } }
    }, jsonSchema)
  }

  test.each([
    ['a result that its outputSchema forbids', asResult],
    ['text alone', asText],
    ['error 402', asError(402)],
    ['error -32042', asError(-32042)],
  ])('is paid when it asks with %s', async (_name, challenge) => {
    const { result, payment } = await paying(await openForeign(challenge)).callTool(oslo)

    expect(result).toMatchObject({
      ...forecast(),
      _meta: { 'x402/payment-response': { success: true } },
    })
    expect(payment).toMatchObject({ scheme: 'exact', refundable: false })
    expect([await spent(devnet), await earned()]).toEqual([PRICE, PRICE])
  })

  test.each([
    ['breaks its outputSchema', () => forecast({ sky: 7 }), 'output schema'],
    [
      'answers with a JSON-RPC error',
      () => Promise.reject(new McpError(-32603, 'Broken')),
      'Broken',
    ],
  ])('that %s once paid gives an error with the payment', async (_name, answer, text) => {
    const { result, payment } = await paying(await openForeign(asResult, answer)).callTool(oslo)

    expect(result).toEqual({ ...saying(expect.stringContaining(text)), isError: true })
    expect([payment.amount, await spent(devnet)]).toEqual([PRICE, PRICE])
  })

  test('that keeps asking gets one signature', async () => {
    const payments = []
    const client = await connectToForeign(({ _meta }) => {
      payments.push(_meta['x402/payment']?.accepted)
      return asResult()
    })

    await expect(paying(client).callTool(oslo)).rejects.toMatchObject({
      name: 'PaymentRejectedError',
    })
    expect(payments).toEqual([undefined, offer])
  })

  test('is not paid for a success that quotes a challenge, or for another error with code -32042', async () => {
    const quoting = await connectToForeign(() => forecast(required))
    const eliciting = await connectToForeign(() =>
      Promise.reject(new McpError(-32042, 'Sign in', { elicitations: [] })),
    )

    expect(await paying(quoting).callTool(oslo)).toEqual({ result: forecast(required) })
    await expect(paying(eliciting).callTool(oslo)).rejects.toMatchObject({ code: -32042 })
  })
})
