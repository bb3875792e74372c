import type { PayerClient } from '@recourse/client'
import type { PaymentAction, PaymentInfo, PaymentSummary } from '@recourse/core'
import type { Hash } from 'viem'
import { formatMoney, type Token } from '../format/money.js'

/** An action that needs nothing from the payer but a yes. */
export type PlainAction = {
  name: PaymentAction
  label: string
  title: string
  confirm: string
  done: string
  explain(amounts: PaymentSummary['amounts'], token: Token): string
  run(payer: PayerClient, paymentInfo: PaymentInfo): Promise<Hash>
}

export const cancelRequest: PlainAction = {
  name: 'refund.cancel',
  label: 'Withdraw request',
  title: 'Withdraw your refund request?',
  confirm: 'Withdraw request',
  done: 'Your request is withdrawn.',
  explain: () =>
    'The case closes with no ruling. If the time to object is over, the merchant can be paid at once.',
  run: (payer, paymentInfo) => payer.refund.cancel(paymentInfo),
}

export const plainActions: PlainAction[] = [
  {
    name: 'payment.release',
    label: 'Confirm',
    title: 'Confirm and pay the merchant?',
    confirm: 'Pay the merchant',
    done: 'The merchant has been paid.',
    explain: ({ held, conceded }, token) =>
      `This releases ${formatMoney(held - conceded, token)} from escrow to the merchant now, and ends any open request. It cannot be undone.`,
    run: (payer, paymentInfo) => payer.payment.release(paymentInfo),
  },
  {
    name: 'freeze.freeze',
    label: 'Freeze',
    title: 'Freeze this payment?',
    confirm: 'Freeze payment',
    done: 'The payment is frozen.',
    explain: ({ held }, token) =>
      `${formatMoney(held, token)} stays in escrow for longer, so that you have more time to ask for a refund. You can freeze a payment once.`,
    run: (payer, paymentInfo) => payer.freeze.freeze(paymentInfo),
  },
  cancelRequest,
  {
    name: 'tab.returnDeposit',
    label: 'Take back deposit',
    title: 'Take back this tab’s deposit?',
    confirm: 'Take back deposit',
    done: 'You have the deposit back.',
    explain: ({ held }, token) =>
      `The merchant did not close the tab in time, so all ${formatMoney(held, token)} goes back to you.`,
    run: (payer, paymentInfo) => payer.tab.returnDeposit(paymentInfo),
  },
]

/** A request is about what is held or, once nothing is, about what was released. */
export function mostToRequest({ held, released }: PaymentSummary['amounts']): bigint {
  return held > 0n ? held : released
}
