// What the person at the terminal is asked and told about a payment.
import { createInterface } from 'node:readline'
import type { Payment, Purchase } from '@recourse/client'
import { formatAmount } from '@recourse/core'
import { formatDuration } from '@recourse/core/internal/format'
import { printable } from '../output.js'

export function describePurchase(purchase: Purchase): string {
  const { amount, token, receiver, scheme } = purchase
  const recourse = !purchase.refundable
    ? 'final, not refundable'
    : purchase.terms.kind === 'delivery'
      ? 'refundable unless the arbiter passes the delivery'
      : `refundable, held for at least ${formatDuration(purchase.terms.escrowPeriodSeconds)}`
  return `${formatAmount(amount, token.decimals)} USDC to ${receiver} by ${scheme}: ${recourse}`
}

export function summaryOf(payment: Payment) {
  const { paymentHash, scheme, refundable, amount, token, receiver } = payment
  return { paymentHash, scheme, refundable, amount, token: token.address, receiver }
}

export const canAsk = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY)

/** Anything but a yes is a no, and so is the end of input. */
export async function askApproval(purchase: Purchase): Promise<boolean> {
  if (process.stdin.readableEnded) return false
  process.stderr.write(`${printable(`Pay ${describePurchase(purchase)}?`)} [y/N] `)
  const lines = createInterface({ input: process.stdin })
  try {
    for await (const line of lines) return /^y(es)?$/i.test(line.trim())
    return false
  } finally {
    lines.close()
  }
}
