import type { Case } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import { type ReactNode, useState } from 'react'
import { useSignedIn } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Amount } from '../ui/Amount.js'
import { Dialog } from '../ui/Dialog.js'
import { TextField } from '../ui/fields.js'
import type { BatchOutcome } from './BatchResults.js'

export type Batch = { cases: Case[]; approve: boolean }

type Props = { batch: Batch; onDone(outcome: BatchOutcome): void; onClose(): void }

export function BatchDialog({ batch: { cases, approve }, onDone, onClose }: Props): ReactNode {
  const { api } = useSignedIn()
  const [reasons, setReasons] = useState('')
  const rule = useAction(
    () =>
      api.rule(
        cases.map(({ key, amount, revision }) => ({
          key,
          revision,
          reasons,
          amount: approve ? amount : 0n,
        })),
      ),
    (results) => onDone({ approve, results }),
  )
  const title = `${approve ? 'Approve' : 'Deny'} ${cases.length} ${cases.length === 1 ? 'request' : 'requests'}`

  return (
    <Dialog
      title={`${title}?`}
      confirm={title}
      action={rule}
      onConfirm={rule.mutate}
      onClose={onClose}
    >
      <p>
        {approve ? 'Each payer gets all that they asked for.' : 'No payer is awarded anything.'} A
        ruling is final.
      </p>
      <ul className="lines">
        {cases.map(({ key, amount, paymentInfo }) => (
          <li key={key}>
            <code>{formatHex(key)}</code>
            <span>
              <span className="muted">asks for</span>{' '}
              <Amount value={amount} token={paymentInfo.token} />
            </span>
          </li>
        ))}
      </ul>
      <TextField
        label="Reasons"
        hint="The same words go to the parties of every case, and are recorded as evidence."
        value={reasons}
        onChange={setReasons}
      />
    </Dialog>
  )
}
