import { SilenceRule } from '@recourse/core'
import { formatDuration } from '@recourse/core/internal/format'
import { type Address, zeroAddress } from 'viem'
import { type OutputOptions, printResult, table } from '../output.js'
import type { OperatorContext } from './context.js'

const fee = (bps: number, recipient: Address) => bps > 0 && `${bps / 100}% to ${recipient}`
const ifSet = (address: Address) => address !== zeroAddress && address

export async function show(
  { terms, operators }: OperatorContext,
  options: OutputOptions,
): Promise<void> {
  const [, tab] = operators
  const hasDisputes = terms.kind !== 'delivery'
  const onSilence = terms.onArbiterSilence === SilenceRule.Refund ? 'refund' : 'release'

  printResult(
    options,
    { terms, operators },
    table([
      ['Operator', terms.operatorAddress],
      ['Kind', terms.kind],
      [
        'Tab operator',
        tab && `${tab.operatorAddress}${tab.isDeployed ? '' : ' (not deployed yet)'}`,
      ],
      ['Arbiter', terms.arbiter],
      ['Escrow period', formatDuration(terms.escrowPeriodSeconds)],
      ['A freeze adds', hasDisputes && formatDuration(terms.freezeSeconds)],
      ['Time to rule', hasDisputes && formatDuration(terms.rulingSeconds)],
      ['With no ruling', onSilence],
      ['Fees', terms.feeBps === 0 && 'none'],
      ['Operator fee', fee(terms.operatorFeeBps, terms.operatorFeeRecipient)],
      ['Protocol fee', fee(terms.protocolFeeBps, terms.protocolFeeRecipient)],
      ['Arbiter fee', fee(terms.arbiterFeeBps, terms.arbiter)],
      ['Condition to pay', ifSet(terms.authorizeCondition)],
      ['Condition to release', ifSet(terms.releaseCondition)],
      ['Recorder', ifSet(terms.recorder)],
    ]),
  )
}
