import { InvalidInputError, parseAmount, RecourseError, type Token } from '@recourse/core'
import { sendCall, sleep } from '@recourse/core/internal/chain'
import { quote } from '@recourse/core/internal/format'
import { addressSchema, parseInput, readBody } from '@recourse/core/internal/input'
import { erc3009Abi } from '@recourse/core/internal/payment'
import { networkOf } from '@recourse/core/internal/x402'
import { encodeFunctionData, zeroAddress } from 'viem'
import { getBalance } from 'viem/actions'
import * as z from 'zod'
import { PaymentUnconfirmedError } from '../errors.js'
import { writeAuditNote } from '../ledger/budget.js'
import type { Payer } from '../payer.js'
import type { FinalPayment } from '../payment.js'
import { formatValue, toValue } from '../policy/units.js'
import { prepareFinalPayment, type SignedTransfer, wasTransferred } from './final.js'
import { noteRefusal, reserveAndSign, type SignedPayment } from './reserve-and-sign.js'

const parametersSchema = z.object({
  to: addressSchema.refine((address) => address !== zeroAddress, 'must not be the zero address'),
  /** A decimal string. */
  amount: z.string(),
  /** For the ledger. */
  reason: z.string().max(1000).optional(),
})

export type SendParameters = z.input<typeof parametersSchema>

const VALID_SECONDS = 120
/** Our RPC can be a block or two behind the facilitator's. */
const LAG_POLLS = 40
const LAG_POLL_MS = 250

/** A plain payment is signed like `exact`, so that the chain can always tell whether it was made. */
export async function transfer(
  payer: Payer,
  token: Token,
  parameters: SendParameters,
): Promise<FinalPayment> {
  const {
    to: receiver,
    amount: text,
    reason,
  } = parseInput(parametersSchema, parameters, 'transfer')
  const amount = parseAmount(text, token.decimals)
  if (amount === 0n) throw new InvalidInputError('The amount is zero.')

  async function candidate(): ReturnType<typeof prepareFinalPayment> {
    const expiry = (now: number) => now + VALID_SECONDS
    const prepared = await prepareFinalPayment(payer, {
      scheme: 'transfer',
      url: undefined,
      amount,
      receiver,
      asset: token.address,
      expiry,
    })
    if (
      payer.facilitatorUrl ||
      (await getBalance(payer.publicClient, { address: payer.address })) > 0n
    )
      return prepared
    throw new InvalidInputError(
      'The wallet has no ETH for gas, and no facilitator to send the transfer.',
    )
  }
  const signedPayment = await reserveAndSign(payer, candidate, { reason }).catch((error: unknown) =>
    noteRefusal(payer, undefined, error),
  )

  const { payment } = signedPayment
  try {
    await (payer.facilitatorUrl
      ? settleAt(payer, payer.facilitatorUrl, signedPayment)
      : submit(payer, signedPayment))
  } catch (cause) {
    const details = `It may still be made in the next ${VALID_SECONDS} s. The history shows whether it was.`
    throw new PaymentUnconfirmedError(payment, cause, details, false)
  }
  const spent = formatValue(toValue(amount, token))
  await writeAuditNote(payer, {
    event: 'checked',
    paymentHash: payment.paymentHash,
    status: 'paid',
    spent,
  })
  return payment
}

async function submit(
  { walletClient }: Payer,
  { payment, signed }: SignedPayment<FinalPayment, SignedTransfer>,
): Promise<void> {
  const { from, to, nonce } = signed.authorization
  const args = [
    from,
    to,
    payment.amount,
    0n,
    BigInt(payment.validBefore),
    nonce,
    signed.signature,
  ] as const
  const data = encodeFunctionData({
    abi: erc3009Abi,
    functionName: 'transferWithAuthorization',
    args,
  })
  await sendCall(walletClient, { to: payment.token.address, data })
}

async function settleAt(
  payer: Payer,
  url: string,
  { payment, signed }: SignedPayment<FinalPayment, SignedTransfer>,
): Promise<void> {
  const { address: asset, name, version } = payment.token
  const accepted = {
    scheme: 'exact',
    network: networkOf(payment.chainId),
    amount: `${payment.amount}`,
    asset,
    payTo: payment.receiver,
    maxTimeoutSeconds: VALID_SECONDS,
    extra: { name, version },
  }
  const paymentPayload = { x402Version: 2, accepted, payload: signed }
  const response = await fetch(`${url.replace(/\/+$/, '')}/settle`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ x402Version: 2, paymentPayload, paymentRequirements: accepted }),
    redirect: 'error',
    signal: AbortSignal.timeout(payer.timeoutSeconds * 1000),
  })
  const answer = new TextDecoder().decode(await readBody(response.body, 16_384))

  for (let polls = LAG_POLLS; !(await wasTransferred(payer, payment)); await sleep(LAG_POLL_MS)) {
    if (--polls === 0 || !response.ok)
      throw new RecourseError(`the facilitator answered ${response.status}, ${quote(answer, 200)}`)
  }
}
