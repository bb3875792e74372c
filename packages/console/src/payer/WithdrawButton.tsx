import type { CaseFile } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { ActionDialog } from './ActionDialog.js'
import { cancelRequest, type PlainAction } from './actions.js'

export function WithdrawButton({ found }: { found: CaseFile }): ReactNode {
  const [isAsking, setIsAsking] = useState(false)
  const close = (): void => setIsAsking(false)
  const action: PlainAction = {
    ...cancelRequest,
    run: (payer, paymentInfo) => payer.refund.cancel(paymentInfo, { nonce: found.nonce }),
  }

  return (
    <div className="buttons">
      <button type="button" className="small" onClick={() => setIsAsking(true)}>
        {action.label}
      </button>
      {isAsking && <ActionDialog payment={found} action={action} onDone={close} onClose={close} />}
    </div>
  )
}
