import type { CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { percentOf } from '../format/money.js'
import { Amount } from '../ui/Amount.js'
import { Facts } from '../ui/Facts.js'
import { payoutOf } from './payout.js'

export function PayoutPreview({
  refundCase,
  award,
}: {
  refundCase: CaseFile
  award: bigint
}): ReactNode {
  const payout = payoutOf(refundCase, award)
  const money = (value: bigint): ReactNode => (
    <Amount value={value} token={refundCase.paymentInfo.token} />
  )

  if (payout.source === 'allowance') {
    return (
      <section className="preview" aria-label="Who gets what">
        <Facts
          facts={{ 'Payer gets': money(payout.payer), 'Merchant repays': money(payout.payer) }}
        />
        <p className="hint">
          This money has left the escrow. An award comes from the merchant’s allowance, and fails if
          that is too low. It cannot be more than the merchant kept after fees.
        </p>
      </section>
    )
  }

  const { unclaimed = 0n } = refundCase.amounts
  const width = (share: bigint): { width: string } => ({
    width: `${percentOf(share, refundCase.amounts.held)}%`,
  })
  return (
    <section className="preview" aria-label="Who gets what">
      <div className="shares" aria-hidden>
        <i className="refunded" style={width(payout.payer)} />
        <i className="released" style={width(payout.merchant)} />
      </div>
      <Facts
        facts={{
          'Payer gets': money(payout.payer),
          'Merchant gets': money(payout.merchant),
          Fee: payout.fee > 0n && money(payout.fee),
        }}
      />
      {payout.payer > award && (
        <p className="hint">The payer keeps what the merchant has conceded.</p>
      )}
      {unclaimed > 0n && (
        <p className="hint">
          The unused {money(unclaimed)} of the deposit goes back to the payer whatever is decided.
        </p>
      )}
      {award === 0n && <p className="hint">The money is paid out when the escrow period ends.</p>}
    </section>
  )
}
