import { type CaseFile, formatAmount } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { PayoutPreview } from '../cases/PayoutPreview.js'
import { formatMoney } from '../format/money.js'
import { useSignedIn, useToken } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Card } from '../ui/Card.js'
import { Choice } from '../ui/Choice.js'
import { Dialog } from '../ui/Dialog.js'
import { Form } from '../ui/Form.js'
import { AmountField, TextField } from '../ui/fields.js'
import { type AwardBasis, awardOf, basesFor } from './award.js'

/** The case is kept as it was judged, so that the ruling fails if the request changes meanwhile. */
type RulingDraft = { refundCase: CaseFile; amount: bigint; reasons: string }

export function RulingCard({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const { proposal, stage } = refundCase
  const token = useToken(refundCase.paymentInfo.token)
  const [basis, setBasis] = useState<AwardBasis>()
  const [typed, setTyped] = useState('')
  const [reasons, setReasons] = useState('')
  const [draft, setDraft] = useState<RulingDraft>()
  const { amount, error } = awardOf(refundCase, basis, typed, token)

  function choose(next: AwardBasis): void {
    setBasis(next)
    if (!proposal) return
    if (next === 'part' && !typed) setTyped(formatAmount(proposal.amount, token.decimals))
    // The evaluator's reasons support its own amount only. The reviewer's words are never replaced.
    if (reasons === '' || reasons === proposal.reasons)
      setReasons(next === 'proposal' ? proposal.reasons : '')
  }

  return (
    <Card title="Ruling">
      {(stage === 'merchant' || stage === 'payer') && (
        <p className="hint">The {stage} still has time to answer. A ruling now ends that.</p>
      )}
      {proposal && (
        <div className="proposal">
          <strong>The evaluator proposes {formatMoney(proposal.amount, token)}</strong>
          <small>Its confidence is {Math.round(proposal.confidence * 100)}%</small>
          <p className="words quoted">{proposal.reasons}</p>
        </div>
      )}
      <Form onSubmit={() => amount !== undefined && setDraft({ refundCase, amount, reasons })}>
        <Choice
          legend="Ruling"
          look="list"
          options={basesFor(refundCase)}
          value={basis}
          onChange={choose}
        />
        {basis === 'part' && (
          <AmountField
            label="Amount for the payer"
            hint={`Up to the ${formatMoney(refundCase.amount, token)} asked for.`}
            token={token}
            value={typed}
            error={error}
            onChange={setTyped}
          />
        )}
        {amount !== undefined && <PayoutPreview refundCase={refundCase} award={amount} />}
        <TextField
          label="Reasons"
          hint="Both parties read them, and they are recorded as evidence."
          value={reasons}
          onChange={setReasons}
        />
        <button type="submit" className="primary">
          Review ruling
        </button>
      </Form>
      {draft && <RulingDialog {...draft} onClose={() => setDraft(undefined)} />}
    </Card>
  )
}

function RulingDialog({
  refundCase,
  amount,
  reasons,
  onClose,
}: RulingDraft & { onClose(): void }): ReactNode {
  const { api } = useSignedIn()
  const rule = useAction(async () => {
    const [result] = await api.rule([
      { key: refundCase.key, revision: refundCase.revision, amount, reasons },
    ])
    if (!result?.ok) throw new Error(result?.message ?? 'The arbiter did not take the ruling.')
  }, onClose)

  return (
    <Dialog
      title="Issue this ruling?"
      confirm="Issue ruling"
      action={rule}
      onConfirm={rule.mutate}
      onClose={onClose}
    >
      <p>It is carried out on chain, and is final.</p>
      <PayoutPreview refundCase={refundCase} award={amount} />
      <p className="words quoted">{reasons}</p>
    </Dialog>
  )
}
