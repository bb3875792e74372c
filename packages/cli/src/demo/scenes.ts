import { createArbiterClient } from '@recourse/arbiter'
import { createEscrowFetch, createPayerClient, type EscrowPayment } from '@recourse/client'
import {
  createArbiterApi,
  formatAmount,
  getAmounts,
  isContractError,
  type PaymentInfo,
  RecourseError,
  relayAt,
} from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { formatDuration, formatHex } from '@recourse/core/internal/format'
import { createMerchantClient } from '@recourse/merchant'
import { formatEther } from 'viem'
import type { Stack } from '../stack/stack.js'
import type { Narrator } from './narrator.js'

/** The content id of the text "hello world", standing in for a file that shows what was wrong. */
const EVIDENCE = 'bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e'
const MAX_POLLS = 300

export async function heldAndReleased(stack: Stack, narrator: Narrator): Promise<void> {
  const { devnet } = stack
  const merchant = createMerchantClient({
    ...devnet.connect(devnet.accounts.merchant),
    operatorAddress: devnet.operators.marketplace,
  })
  await narrator.scene('1. A payment is held, then released')

  const { status, paymentInfo, paymentHash } = await buy(stack, '/weather')
  await narrator.step(`GET /weather answers ${status}; payment ${formatHex(paymentHash)} is held`)

  try {
    await merchant.payment.release(paymentInfo)
    await narrator.step('The merchant collects at once')
  } catch (error) {
    if (!isContractError(error, 'EscrowPeriodActive')) throw error
    await narrator.step(`The merchant tries to collect: ${error.name}`)
  }

  const { deadlines, now } = await merchant.payment.getState(paymentInfo)
  await devnet.warp(deadlines.periodEnd - now)
  await untilEnded(stack, paymentInfo)
  await narrator.step(
    `${formatDuration(deadlines.periodEnd - now)} later nobody has objected, and the keeper releases it`,
  )
}

export async function failedAndRefunded(stack: Stack, narrator: Narrator): Promise<void> {
  const payer = createPayerClient(stack.devnet.connect(stack.devnet.accounts.payer))
  await narrator.scene('2. A failed request is refunded')

  const { status, paymentInfo, paymentHash } = await buy(stack, '/broken')
  const { refunded } = await payer.payment.getAmounts(paymentInfo)
  await narrator.step(`GET /broken takes payment ${formatHex(paymentHash)}, and answers ${status}`)
  await narrator.step(
    `The chain shows ${formatAmount(refunded, stack.devnet.usdc.decimals)} held and given back`,
  )
}

export async function disputedInPart(stack: Stack, narrator: Narrator): Promise<void> {
  const { devnet } = stack
  const { accounts, operators, usdc } = devnet
  const payer = createPayerClient({
    ...devnet.connect(accounts.payer),
    relay: relayAt(stack.relayUrl),
  })
  const arbiter = createArbiterClient({
    ...devnet.connect(accounts.arbiter),
    operatorAddress: operators.marketplace,
  })
  await narrator.scene('3. A dispute ends in a partial refund')

  const { status, paymentInfo, paymentHash } = await buy(stack, '/weather')
  await narrator.step(`GET /weather answers ${status}; payment ${formatHex(paymentHash)} is held`)

  await payer.freeze.freeze(paymentInfo)
  await payer.refund.request(paymentInfo)
  await payer.evidence.submit(paymentInfo, EVIDENCE)
  await narrator.step('The payer signs a freeze, a refund request and evidence')
  const eth = formatEther(await devnet.publicClient.getBalance(accounts.payer))
  await narrator.step(`The facilitator has submitted them; the payer holds ${eth} ETH`)

  const request = await arbiter.refund.get(paymentInfo)
  const award = (request.amount * 6n) / 10n
  await arbiter.payment.refundInEscrow(paymentInfo, award)
  await narrator.step(
    `The arbiter awards ${formatAmount(award, usdc.decimals)} of the ${formatAmount(request.amount, usdc.decimals)} that was asked for`,
  )
}

export async function deliveriesJudged(stack: Stack, narrator: Narrator): Promise<void> {
  const { walletClient } = stack.devnet.connect(stack.devnet.accounts.payer)
  const api = createArbiterApi({ url: stack.arbiterUrl, walletClient })
  await narrator.scene('4. An arbiter checks each delivery')

  for (const path of ['/report', '/report?quality=bad']) {
    const { status, paymentInfo, paymentHash } = await buy(stack, path)
    await untilEnded(stack, paymentInfo)
    const { verdict } = await poll(() => api.getPayment(paymentHash).catch(() => undefined))
    await narrator.step(`GET ${path} answers ${status}; ${verdict?.pass ? 'passed' : 'failed'}`)
    if (!verdict?.pass) await narrator.step(`The arbiter's reason: ${verdict?.reason}`)
  }
}

function untilEnded({ devnet }: Stack, paymentInfo: PaymentInfo): Promise<unknown> {
  return poll(
    async () => (await getAmounts(devnet.publicClient, { paymentInfo })).held === 0n || undefined,
  )
}

async function poll<T>(read: () => Promise<T | undefined>): Promise<T> {
  for (let polls = MAX_POLLS; polls > 0; polls--) {
    const value = await read()
    if (value !== undefined) return value
    await sleep(100)
  }
  throw new RecourseError('The keeper or the arbiter did not act in time.')
}

async function buy(
  { devnet, merchantUrl }: Stack,
  path: string,
): Promise<EscrowPayment & { status: number }> {
  const response = await createEscrowFetch(devnet.connect(devnet.accounts.payer))(
    merchantUrl + path,
  )
  await response.arrayBuffer()
  if (!response.payment?.refundable)
    throw new RecourseError(
      `${path} answered ${response.status}, and asked for no refundable payment.`,
    )
  return { ...response.payment, status: response.status }
}
