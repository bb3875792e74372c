import type { CaseFile, MerchantResponse } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { PayoutPreview } from '../cases/PayoutPreview.js'
import { formatMoney, readAmount } from '../format/money.js'
import { useSignedIn, useToken } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Card } from '../ui/Card.js'
import { Choice, type Option } from '../ui/Choice.js'
import { Dialog } from '../ui/Dialog.js'
import { Form } from '../ui/Form.js'
import { AmountField, TextField } from '../ui/fields.js'

type ResponseKind = MerchantResponse['kind']
type ResponseDraft = { refundCase: CaseFile; response: MerchantResponse }

const concede: Option<ResponseKind> = {
  value: 'concede',
  label: 'Concede in full',
  hint: 'The payer is refunded now.',
}
const kinds: Option<ResponseKind>[] = [
  concede,
  { value: 'concedePart', label: 'Concede in part', hint: 'Offer a smaller refund.' },
  { value: 'redo', label: 'Redo the work', hint: 'Offer it in place of a refund.' },
  { value: 'reject', label: 'Reject', hint: 'Say why no refund is due.' },
]

const OFFER =
  'You can respond once. If the payer accepts, the money goes as below; if not, the arbiter rules.'
const consequences: Record<ResponseKind, string> = {
  concede: 'The payer gets all that they asked for. This is final.',
  concedePart: OFFER,
  redo: OFFER,
  reject: 'You can respond once. The case then goes to the arbiter for a ruling.',
}

export function ResponseCard({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const token = useToken(refundCase.paymentInfo.token)
  const [kind, setKind] = useState<ResponseKind>()
  const [typed, setTyped] = useState('')
  const [message, setMessage] = useState('')
  const [draft, setDraft] = useState<ResponseDraft>()
  const { amount, error } = readAmount(typed, token, refundCase.amount - 1n)
  const isTheirTurn = refundCase.stage === 'merchant'

  function review(): void {
    if (kind === 'concedePart')
      setDraft(amount ? { refundCase, response: { kind, amount, message } } : undefined)
    else if (kind) setDraft({ refundCase, response: { kind, message } })
  }

  return (
    <Card title="Your response">
      {!isTheirTurn && (
        <p className="muted">
          {refundCase.response ? 'You have responded.' : 'The time to respond is over.'} Until the
          case is decided you can still concede in full.
        </p>
      )}
      <Form onSubmit={review}>
        <Choice
          legend="Response"
          look="list"
          options={isTheirTurn ? kinds : [concede]}
          value={kind}
          onChange={setKind}
        />
        {kind === 'concedePart' && (
          <AmountField
            label="Amount to refund"
            hint={`Less than the ${formatMoney(refundCase.amount, token)} asked for.`}
            token={token}
            value={typed}
            error={error}
            onChange={setTyped}
          />
        )}
        {(isTheirTurn || kind) && (
          <>
            <TextField
              label="Message"
              hint="The payer and the arbiter will read this."
              value={message}
              onChange={setMessage}
            />
            <button type="submit" className="primary">
              Review response
            </button>
          </>
        )}
      </Form>
      {draft && <ResponseDialog {...draft} onClose={() => setDraft(undefined)} />}
    </Card>
  )
}

function ResponseDialog({
  refundCase,
  response,
  onClose,
}: ResponseDraft & { onClose(): void }): ReactNode {
  const { api } = useSignedIn()
  const send = useAction(() => api.respond(refundCase, response), onClose)
  const isFull = response.kind === 'concede'
  const part = response.kind === 'concedePart' ? response.amount : 0n

  return (
    <Dialog
      title="Send this response?"
      confirm="Send response"
      action={send}
      onConfirm={send.mutate}
      onClose={onClose}
    >
      <p>{consequences[response.kind]}</p>
      {response.kind !== 'reject' && (
        <PayoutPreview refundCase={refundCase} award={isFull ? refundCase.amount : part} />
      )}
      <p className="words quoted">{response.message}</p>
    </Dialog>
  )
}
