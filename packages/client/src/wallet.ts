import { InvalidInputError, parseAmount, release, type Token } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import type { Address, Hash } from 'viem'
import * as z from 'zod'
import { type EscrowFetch, type EscrowFetchConfig, fetchFor } from './fetch.js'
import { writeAuditNote } from './ledger/budget.js'
import {
  type Budget,
  findEscrowPayment,
  getBudget,
  getHistory,
  type HistoryEntry,
} from './ledger/history.js'
import { balanceOf } from './pay/funds.js'
import { type SendParameters, transfer } from './pay/transfer.js'
import { createPayer } from './payer.js'
import type { FinalPayment } from './payment.js'
import { actionParametersOf } from './refund/action-parameters.js'
import type { RefundOutcome } from './refund/outcome.js'
import { askForRefund } from './refund/request.js'

const refundSchema = z.object({
  /** For the arbiter and the ledger. */
  reason: z.string().trim().min(1).max(1000),
  /** A decimal string. Default: all of it. */
  amount: z.string().optional(),
})

export type WalletRefundParameters = z.input<typeof refundSchema>

export type Wallet = {
  address: Address
  /** What `getBalance` and `send` are in: the first of `tokens`. */
  token: Token
  fetch: EscrowFetch
  /** A final payment to an address, under the same policy. It takes ETH or a `facilitatorUrl`. */
  send(parameters: SendParameters): Promise<FinalPayment>
  /** Disputes a payment, with its receipt as evidence. */
  requestRefund(paymentHash: Hash, parameters: WalletRefundParameters): Promise<RefundOutcome>
  /** Releases a payment to its merchant now, which gives up the right to hold it. */
  confirmDelivery(paymentHash: Hash): Promise<Hash>
  /** In the token's smallest unit. */
  getBalance(): Promise<bigint>
  getBudget(): Promise<Budget>
  /** The latest payments, newest first, as the chain shows them now. Up to 1,000; default: 50. */
  getHistory(parameters?: { limit?: number | undefined }): Promise<HistoryEntry[]>
}

/**
 * All that an agent does with money, behind one policy. Hand the agent this, and not the key.
 *
 * @example
 * const wallet = createWallet({ publicClient, walletClient, policy: { perRequest: '0.05', perDay: '2.00' } })
 * const response = await wallet.fetch('https://api.example.com/weather', { expect: forecastSchema })
 */
export function createWallet(config: EscrowFetchConfig): Wallet {
  const payer = createPayer(config)
  const [token] = payer.tokens
  if (!token) throw new InvalidInputError('`tokens` is empty.')

  return {
    address: payer.address,
    token,
    fetch: fetchFor(payer, config.tabs),
    send: (parameters) => transfer(payer, token, parameters),

    async requestRefund(paymentHash, parameters) {
      const { reason, amount: text } = parseInput(refundSchema, parameters, 'request')
      const { payment, receipt } = await findEscrowPayment(payer, paymentHash)
      const amount = text === undefined ? undefined : parseAmount(text, payment.token.decimals)
      return askForRefund(payer, payment, { amount, failedResponses: [{ reason, receipt }] })
    },

    async confirmDelivery(paymentHash) {
      const { payment } = await findEscrowPayment(payer, paymentHash)
      const transactionHash = await release(payer.walletClient, actionParametersOf(payer, payment))
      await writeAuditNote(payer, { event: 'confirmed', paymentHash: payment.paymentHash })
      return transactionHash
    },

    getBalance: () => balanceOf(payer, token),
    getBudget: () => getBudget(payer),
    getHistory: ({ limit } = {}) => getHistory(payer, limit),
  }
}
