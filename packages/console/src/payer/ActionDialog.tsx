import type { PaymentSummary } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { useInfo, useSignedIn, useToken } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Dialog } from '../ui/Dialog.js'
import { Facts } from '../ui/Facts.js'
import { connectPayer } from '../wallet/payer-client.js'
import type { PlainAction } from './actions.js'
import { GasHint } from './GasHint.js'

type Props = {
  payment: Pick<PaymentSummary, 'paymentHash' | 'paymentInfo' | 'amounts'>
  action: PlainAction
  onDone(): void
  onClose(): void
}

export function ActionDialog({ payment, action, onDone, onClose }: Props): ReactNode {
  const { provider, session } = useSignedIn()
  const info = useInfo()
  const token = useToken(payment.paymentInfo.token)
  const run = useAction(
    async () =>
      action.run(await connectPayer(provider, session.address, info), payment.paymentInfo),
    onDone,
  )

  return (
    <Dialog
      title={action.title}
      confirm={action.confirm}
      progress="Waiting for your wallet, then for the chain…"
      action={run}
      onConfirm={run.mutate}
      onClose={onClose}
    >
      <p>{action.explain(payment.amounts, token)}</p>
      <Facts
        facts={{
          Payment: <code>{formatHex(payment.paymentHash)}</code>,
          Merchant: <code>{formatHex(payment.paymentInfo.receiver)}</code>,
        }}
      />
      <GasHint />
    </Dialog>
  )
}
