import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { Amount } from '../ui/Amount.js'
import { Facts } from '../ui/Facts.js'
import { Identifier } from '../ui/Identifier.js'
import { type SharesInput, sharesOf } from './shares.js'

type Props = SharesInput & Pick<PaymentSummary, 'paymentHash' | 'paymentInfo'>

export function PaymentFacts(payment: Props): ReactNode {
  const { paymentHash, paymentInfo, amounts, claim } = payment
  const { refunded, returned } = sharesOf(payment)
  const { token, payer, receiver, operator, maxFeeBps } = paymentInfo
  const unlessZero = (value: bigint): ReactNode =>
    value > 0n && <Amount value={value} token={token} />

  return (
    <Facts
      facts={{
        Deposit: claim !== undefined && unlessZero(paymentInfo.maxAmount),
        [claim === undefined ? 'In escrow' : 'Claim in escrow']: (
          <Amount value={amounts.held} token={token} />
        ),
        'Of that, conceded': unlessZero(amounts.conceded),
        Released: unlessZero(amounts.released),
        Refunded: unlessZero(refunded),
        'Unused, due to the payer': unlessZero(amounts.unclaimed ?? 0n),
        'Unused, returned': unlessZero(returned),
        'Fee on release': maxFeeBps > 0 && `${maxFeeBps / 100}%`,
        Payer: <Identifier value={payer} name="the payer’s address" />,
        Merchant: <Identifier value={receiver} name="the merchant’s address" />,
        Operator: <Identifier value={operator} name="the operator’s address" />,
        'Payment hash': <Identifier value={paymentHash} name="the payment’s hash" />,
      }}
    />
  )
}
