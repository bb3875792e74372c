import type { Case } from '@recourse/core'
import { type AmountInput, readAmount, type Token } from '../format/money.js'
import type { Option } from '../ui/Choice.js'

export type AwardBasis = 'proposal' | 'full' | 'part' | 'deny'

export function basesFor({ proposal }: Pick<Case, 'proposal'>): Option<AwardBasis>[] {
  if (!proposal) {
    return [
      { value: 'full', label: 'Refund in full' },
      { value: 'part', label: 'Refund in part' },
      { value: 'deny', label: 'Deny the request' },
    ]
  }
  return [
    { value: 'proposal', label: 'Accept the proposal' },
    { value: 'part', label: 'Modify the amount' },
    { value: 'full', label: 'Override: refund in full' },
    { value: 'deny', label: 'Override: deny the request' },
  ]
}

export function awardOf(
  { amount, proposal }: Pick<Case, 'amount' | 'proposal'>,
  basis: AwardBasis | undefined,
  typed: string,
  token: Token,
): AmountInput {
  if (basis === 'full') return { amount }
  if (basis === 'deny') return { amount: 0n }
  if (basis === 'part') return readAmount(typed, token, amount)
  return basis && proposal ? { amount: proposal.amount } : { error: 'Choose a ruling.' }
}
