import { formatAmount, type PaymentSummary } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { formatMoney, readAmount } from '../format/money.js'
import { useInfo, useSignedIn, useToken } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { useDraft } from '../session/useDraft.js'
import { hrefOf } from '../shell/route.js'
import { Dialog } from '../ui/Dialog.js'
import { AmountField, TextField } from '../ui/fields.js'
import { Notice } from '../ui/Notice.js'
import { connectPayer } from '../wallet/payer-client.js'
import { mostToRequest } from './actions.js'
import { GasHint } from './GasHint.js'
import { sendReason } from './send-reason.js'

type Props = { payment: PaymentSummary; onClose(): void }

export function RequestDialog({ payment, onClose }: Props): ReactNode {
  const { paymentHash, paymentInfo, amounts } = payment
  const { api, provider, session } = useSignedIn()
  const info = useInfo()
  const token = useToken(paymentInfo.token)
  const most = mostToRequest(amounts)
  const [typed, setTyped] = useState(formatAmount(most, token.decimals))
  const [reason, setReason] = useDraft(paymentHash)
  const [isMined, setIsMined] = useState(false)
  const { amount, error } = readAmount(typed, token, most)

  const request = useAction(
    async (asked: bigint) => {
      if (!isMined) {
        const payer = await connectPayer(provider, session.address, info)
        await payer.refund.request(paymentInfo, asked)
        setIsMined(true)
      }
      await sendReason(api, paymentHash, reason)
      setReason('')
    },
    () => location.assign(hrefOf('requests', paymentHash)),
  )

  return (
    <Dialog
      title="Ask for a refund"
      confirm={isMined ? 'Send the reason' : 'Send request'}
      dismiss={isMined ? 'Later' : 'Cancel'}
      progress={isMined ? 'Sending your reason…' : 'Waiting for your wallet, then for the chain…'}
      failure={isMined ? 'Your reason has not been sent' : 'The request did not go through'}
      action={request}
      onConfirm={() => amount && request.mutate(amount)}
      onClose={onClose}
    >
      {isMined ? (
        <Notice tone="good" title="Your request is on chain">
          Until it is sent, your reason also stays in the case’s note form.
        </Notice>
      ) : (
        <>
          <p>
            {amounts.held > 0n
              ? 'The money stays in escrow until the merchant agrees or the arbiter rules.'
              : 'This payment has been released. A refund would come from the merchant’s allowance, and a request that nobody answers lapses.'}
          </p>
          <AmountField
            label="Amount"
            hint={`Up to ${formatMoney(most, token)}.`}
            token={token}
            value={typed}
            error={error}
            onChange={setTyped}
          />
        </>
      )}
      <TextField
        label="What went wrong?"
        hint="The merchant and the arbiter will read this. You can add files afterwards."
        value={reason}
        onChange={setReason}
      />
      {!isMined && <GasHint />}
    </Dialog>
  )
}
