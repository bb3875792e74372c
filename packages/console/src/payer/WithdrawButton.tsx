import type { CaseFile } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { ActionDialog } from './ActionDialog.js'
import { cancelRequest, type PlainAction } from './actions.js'

export function WithdrawButton({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const [isAsking, setIsAsking] = useState(false)
  const close = (): void => setIsAsking(false)
  const action: PlainAction = {
    ...cancelRequest,
    run: (payer, paymentInfo) => payer.refund.cancel(paymentInfo, { nonce: refundCase.nonce }),
  }

  return (
    <div className="buttons">
      <button type="button" className="small" onClick={() => setIsAsking(true)}>
        {action.label}
      </button>
      {isAsking && (
        <ActionDialog payment={refundCase} action={action} onDone={close} onClose={close} />
      )}
    </div>
  )
}
