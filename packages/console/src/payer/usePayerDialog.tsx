import type { PaymentSummary } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { Notice } from '../ui/Notice.js'
import { ActionDialog } from './ActionDialog.js'
import type { PlainAction } from './actions.js'
import { RequestDialog } from './RequestDialog.js'

export type PendingAction = { payment: PaymentSummary; action: PlainAction | 'request' }

/** The page owns the dialog, since the button that opened it goes away as the payment changes. */
export function usePayerDialog(): { open(pendingAction: PendingAction): void; dialog: ReactNode } {
  const [pendingAction, setPendingAction] = useState<PendingAction>()
  const [done, setDone] = useState<string>()
  const close = (): void => setPendingAction(undefined)

  function open(next: PendingAction): void {
    setDone(undefined)
    setPendingAction(next)
  }

  if (!pendingAction) return { open, dialog: done && <Notice tone="good">{done}</Notice> }
  const { payment, action } = pendingAction
  if (action === 'request')
    return { open, dialog: <RequestDialog payment={payment} onClose={close} /> }

  const finish = (): void => {
    setDone(action.done)
    close()
  }
  return {
    open,
    dialog: <ActionDialog payment={payment} action={action} onDone={finish} onClose={close} />,
  }
}
