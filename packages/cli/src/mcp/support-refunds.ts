import { randomBytes } from 'node:crypto'
import { type Ledger, PolicyError } from '@recourse/client'
import { formatValue, toValue } from '@recourse/client/internal/policy'
import { openLedger } from '@recourse/client/node'
import {
  ContractError,
  type Deployment,
  formatAmount,
  InvalidInputError,
  isDelegate,
  NoGasError,
  NotFoundError,
  parseAmount,
  RecourseError,
  type Token,
} from '@recourse/core'
import { accountOf, max } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { type Address, type Hash, isAddressEqual, toHex } from 'viem'
import type { Environment } from '../environment.js'
import { printWarning } from '../output.js'
import { refund, refundAllowance } from '../payment/actions.js'
import { isUnclosedTab, loadPaymentContext, type PaymentContext } from '../payment/context.js'
import { dataFile, type WalletOptions } from '../wallet/flags.js'
import type { ToolData } from './server.js'
import { amountOf, refundableOf, viewOf } from './support-view.js'

export type SupportOptions = WalletOptions & {
  perRefund: string
  perDay: string
  receiver?: Address
}

type RefundParameters = { paymentHash: Hash; reason: string; amount?: string | undefined }

class NeedsPersonError extends RecourseError {
  override name = 'NeedsPersonError'

  constructor(cause: string) {
    super(`A person must decide on this refund. ${cause} Nothing was refunded.`)
  }
}

/** Refunds one merchant's payments within two caps. The contracts pay a refund to the payer alone. */
export class SupportRefunds {
  readonly #environment: Environment
  readonly #deployment: Deployment
  readonly #token: Token
  readonly #signer: Address
  /** Not whoever names the key as a delegate: anyone can, and could then use up the day's cap. */
  readonly #merchant: Address
  readonly #perRefund: bigint
  readonly #perDay: bigint
  readonly #ledger: Ledger
  #queue: Promise<unknown> = Promise.resolve()

  constructor(environment: Environment, deployment: Deployment, options: SupportOptions) {
    this.#environment = environment
    this.#deployment = deployment
    this.#token = environment.network.usdc
    this.#signer = accountOf(environment.wallet()).address
    this.#merchant = options.receiver ?? this.#signer
    this.#perRefund = parseAmount(options.perRefund, this.#token.decimals)
    this.#perDay = toValue(parseAmount(options.perDay, this.#token.decimals), this.#token)
    this.#ledger = openLedger(dataFile(options, 'refunds.jsonl'))
  }

  async lookUp(paymentHash: Hash): Promise<ToolData> {
    const payment = viewOf(await this.#open(paymentHash))
    const spent = (await this.#ledger.read()).spent(this.#environment.network.chain.id, Date.now())
    const caps = {
      perRefund: this.#decimal(this.#perRefund),
      perDay: formatValue(this.#perDay),
      remaining: formatValue(max(this.#perDay - spent, 0n)),
    }
    return { payment, caps }
  }

  /** One at a time, since each concession is added to the last. */
  refund(request: RefundParameters): Promise<ToolData> {
    const turn = this.#queue.then(() => this.#refund(request))
    this.#queue = turn.catch(() => {})
    return turn
  }

  async #refund(request: RefundParameters): Promise<ToolData> {
    const context = await this.#open(request.paymentHash)
    const { state, parameters } = context
    const amount = amountOf(context, request.amount)
    const id = toHex(randomBytes(32))
    const url = `payment:${request.paymentHash}`
    try {
      await this.#checkAllowed(context, amount)
      await this.#reserve(context, amount, { paymentHash: id, url, reason: request.reason })
    } catch (error) {
      if (error instanceof NeedsPersonError)
        await this.#note({ event: 'refused', url, reasons: [error.message, request.reason] })
      throw error
    }

    const transactions = await this.#send(context, amount, id)
    const isConcession = state.amounts.held > 0n && amount < refundableOf(state)
    return {
      paymentHash: request.paymentHash,
      amount: this.#decimal(amount),
      to: parameters.paymentInfo.payer,
      paid: isConcession ? 'when the payment ends' : 'now',
      transactionHash: transactions.at(-1),
    }
  }

  async #open(paymentHash: Hash): Promise<PaymentContext> {
    const context = await loadPaymentContext(this.#environment, this.#deployment, paymentHash)
    const { receiver, token } = context.parameters.paymentInfo
    if (!isAddressEqual(receiver, this.#merchant))
      throw new NotFoundError(`Payment ${paymentHash} was not made to ${this.#merchant}.`)
    if (!isAddressEqual(token, this.#token.address))
      throw new NeedsPersonError(`The payment is in the token ${token}, and the caps are in USDC.`)
    return context
  }

  async #checkAllowed(context: PaymentContext, amount: bigint): Promise<void> {
    const { state, format } = context
    if (amount > this.#perRefund)
      throw new NeedsPersonError(
        `It is ${format(amount)}, and the cap for one refund is ${format(this.#perRefund)}.`,
      )

    const isReleased = state.amounts.held === 0n
    const { operatorAddress } = state.terms
    if (!isAddressEqual(this.#signer, this.#merchant)) {
      const parties = { operatorAddress, receiver: this.#merchant, delegate: this.#signer }
      if (isReleased)
        throw new NeedsPersonError("The money is released, so it takes the merchant's own key.")
      if (!(await isDelegate(this.#environment.publicClient, parties)))
        throw new NeedsPersonError(
          `This key is not the merchant's delegate on the operator ${operatorAddress}.`,
        )
    }
    // Never raised here: a payer could bring an operator whose fee is their own, and be repaid that too.
    if (isReleased && (await refundAllowance(context)) < amount)
      throw new NeedsPersonError(
        `The money is released, and the merchant's refund allowance for the operator ${operatorAddress} does not cover it.`,
      )
  }

  async #reserve(
    { parameters }: PaymentContext,
    amount: bigint,
    about: { paymentHash: Hash; url: string; reason: string },
  ): Promise<void> {
    try {
      await this.#ledger.reserve({
        event: 'reserved',
        scheme: 'refund',
        ...about,
        amount: this.#decimal(amount),
        receiver: parameters.paymentInfo.payer,
        payer: this.#merchant,
        chainId: parameters.deployment.chainId,
        token: this.#token,
        limits: { perDay: formatValue(this.#perDay), cooldownSeconds: 0 },
      })
    } catch (error) {
      throw error instanceof PolicyError ? new NeedsPersonError(error.message) : error
    }
  }

  async #send(context: PaymentContext, amount: bigint, id: Hash): Promise<Hash[]> {
    const { state } = context
    const settle = (status: string, spent: bigint) =>
      this.#note({ event: 'checked', paymentHash: id, status, spent: this.#decimal(spent) })
    // On chain, a refund of held money is a running total.
    const total = isUnclosedTab(state) ? undefined : this.#decimal(state.amounts.conceded + amount)

    try {
      const transactions = await refund(context, { amount: total, keepAllowance: true })
      await settle('paid', amount)
      return transactions
    } catch (cause) {
      if ([ContractError, NoGasError, InvalidInputError].some((kind) => cause instanceof kind)) {
        await settle('unused', 0n)
        throw cause
      }
      throw new RecourseError(`The refund may or may not be made: ${describeError(cause)}`, {
        details:
          "It counts against the day's cap. Do not repeat it: a person must check the payment.",
        cause,
      })
    }
  }

  /** A ledger that fails must not hide what has happened. */
  async #note(note: Parameters<Ledger['note']>[0]): Promise<void> {
    await this.#ledger.note(note).catch((error: unknown) => {
      printWarning(`The audit log was not written: ${describeError(error)}`)
    })
  }

  #decimal(amount: bigint): string {
    return formatAmount(amount, this.#token.decimals)
  }
}
