import { InvalidInputError, isContractError } from '@recourse/core'
import { describeError, formatHex } from '@recourse/core/internal/format'
import { NoAcceptableOfferError, PolicyError, type PolicyRule } from '../errors.js'
import { checkBudget, reserve, writeAuditNote } from '../ledger/budget.js'
import type { Payer } from '../payer.js'
import type { Payment, Purchase } from '../payment.js'
import { formatValue, toValue } from '../policy/units.js'
import { withoutQueries } from '../redact.js'

/** The unsigned payment for an offer that has passed every check that needs no spending history. */
export type PreparedPayment<Paid extends Payment, Signed> = {
  payment: Paid
  sign(): Promise<Signed>
}

/** Throws an `InvalidInputError` or a `PolicyError` for an offer that cannot be taken. It signs nothing. */
export type PaymentCandidate<Paid extends Payment, Signed> = () => Promise<
  PreparedPayment<Paid, Signed>
>

export type SignedPayment<Paid extends Payment, Signed> = { payment: Paid; signed: Signed }

type SignOptions = { signal?: AbortSignal | null | undefined; reason?: string | undefined }

/** A hook's no is about the merchant or the expense, so it holds for the server's other offers too. */
const HOOK_RULES: readonly PolicyRule[] = ['approveAbove', 'vetMerchant']

/** What `take` makes of the first offer that it does not refuse. */
export async function firstAcceptable<Given, Taken>(
  offers: readonly Given[],
  take: (offer: Given) => Promise<Taken>,
): Promise<Taken> {
  const reasons: string[] = []
  const rules = new Set<PolicyRule>()
  for (const [index, offer] of offers.entries()) {
    try {
      return await take(offer)
    } catch (error) {
      const rule = error instanceof PolicyError ? error.rule : undefined
      if (!(rule || error instanceof InvalidInputError || isContractError(error, 'NotGenuine')))
        throw error
      reasons.push(`Offer ${index + 1}: ${describeError(error)}`)
      if (rule) rules.add(rule)
      if (rule && HOOK_RULES.includes(rule)) break
    }
  }
  throw new NoAcceptableOfferError(reasons, [...rules])
}

/** Checks the policy, asks the hooks, reserves the amount in the ledger, and signs. Every payment is signed through here. */
export async function reserveAndSign<Paid extends Payment, Signed>(
  payer: Payer,
  candidate: PaymentCandidate<Paid, Signed>,
  { signal, reason }: SignOptions,
): Promise<SignedPayment<Paid, Signed>> {
  let prepared = await candidate()
  await checkBudget(payer, prepared.payment)
  // A person may take minutes to answer, and the signature's time runs from when the payment was prepared.
  if (await askHooks(payer, prepared.payment)) prepared = await candidate()

  const { payment } = prepared
  const { paymentHash, scheme, receiver, amount } = payment
  signal?.throwIfAborted()
  await reserve(payer, payment, reason)
  try {
    const signed = await prepared.sign()
    payer.logger?.info(
      { paymentHash, scheme, receiver, amount: `${amount}` },
      'A payment was signed',
    )
    return { payment, signed }
  } catch (error) {
    const closedAt = new Date().toISOString()
    await writeAuditNote(payer, {
      event: 'checked',
      paymentHash,
      status: 'unused',
      spent: '0',
      closedAt,
    })
    throw error
  }
}

/** Puts a refusal in the audit log, and throws it on. */
export async function noteRefusal(
  payer: Payer,
  url: string | undefined,
  error: unknown,
): Promise<never> {
  if (error instanceof NoAcceptableOfferError || error instanceof PolicyError) {
    const given = error instanceof PolicyError ? [error.message] : error.reasons
    const reasons = given.map((reason) => withoutQueries(reason.slice(0, 500)))
    payer.logger?.info({ url, reasons }, 'A payment was refused')
    await writeAuditNote(payer, { event: 'refused', url, reasons })
  }
  throw error
}

/** Returns whether a hook was asked. */
async function askHooks(payer: Payer, payment: Payment): Promise<boolean> {
  const { limits, approve, vetMerchant } = payer
  const purchase = purchaseOf(payment)
  if (vetMerchant) {
    const { receiver } = purchase
    const record = purchase.refundable ? await payer.recordOf(purchase.terms, receiver) : undefined
    if ((await vetMerchant(record, purchase)) !== true)
      throw new PolicyError('vetMerchant', `vetMerchant declined ${formatHex(receiver)}.`)
  }

  const cost = toValue(purchase.amount, purchase.token)
  if (limits.approveAbove === undefined || cost <= limits.approveAbove) return Boolean(vetMerchant)
  if ((await approve?.(purchase)) === true) return true
  throw new PolicyError(
    'approveAbove',
    `It takes ${formatValue(cost)}, approveAbove is ${formatValue(limits.approveAbove)}, and ${approve ? 'it was not approved' : 'there is nobody to approve it'}.`,
  )
}

/** A copy, so that a hook cannot change what is signed. */
function purchaseOf(payment: Payment): Purchase {
  const { chainId, amount, token, receiver, url } = payment
  const basics = { chainId, amount, token: { ...token }, receiver, url }
  return payment.refundable
    ? { ...basics, refundable: true, scheme: payment.scheme, terms: { ...payment.terms } }
    : { ...basics, refundable: false, scheme: payment.scheme }
}
