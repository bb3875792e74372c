import type { CaseFile } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { describeResponse } from '../cases/wording.js'
import { formatMoney } from '../format/money.js'
import { useSignedIn, useToken } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Card } from '../ui/Card.js'
import { Dialog } from '../ui/Dialog.js'

type Response = NonNullable<CaseFile['response']>
/** The case is kept as it was read, so that an answer cannot land on a later response. */
type AnswerDraft = { refundCase: CaseFile; response: Response; accept: boolean }

export function AnswerCard({ refundCase, response }: Omit<AnswerDraft, 'accept'>): ReactNode {
  const token = useToken(refundCase.paymentInfo.token)
  const [answer, setAnswer] = useState<AnswerDraft>()

  return (
    <Card title="Your answer">
      <p>{describeResponse(response, token)}.</p>
      <p className="words quoted">{response.message}</p>
      <div className="buttons">
        <button
          type="button"
          className="primary"
          onClick={() => setAnswer({ refundCase, response, accept: true })}
        >
          Accept
        </button>
        <button type="button" onClick={() => setAnswer({ refundCase, response, accept: false })}>
          Decline
        </button>
      </div>
      {answer && <AnswerDialog {...answer} onClose={() => setAnswer(undefined)} />}
    </Card>
  )
}

function AnswerDialog({
  refundCase,
  response,
  accept,
  onClose,
}: AnswerDraft & { onClose(): void }): ReactNode {
  const { api } = useSignedIn()
  const token = useToken(refundCase.paymentInfo.token)
  const send = useAction(() => api.answer(refundCase, accept), onClose)
  const refund =
    response.amount > 0n ? `a refund of ${formatMoney(response.amount, token)}` : 'no refund'

  return (
    <Dialog
      title={accept ? 'Accept the merchant’s response?' : 'Decline the merchant’s response?'}
      confirm={accept ? 'Accept and close the case' : 'Send to the arbiter'}
      action={send}
      onConfirm={send.mutate}
      onClose={onClose}
    >
      <p>
        {accept
          ? `The case ends with ${refund}. This is final.`
          : 'The arbiter will rule, and may award more or less than the merchant offered.'}
      </p>
    </Dialog>
  )
}
