import { type PaymentInfo, serializePaymentInfo } from '@recourse/core'
import type { EventType } from '@recourse/runtime/internal/chain'
import type { Cleanup } from '@recourse/runtime/internal/service'
import { Webhook } from 'standardwebhooks'
import type { Hash } from 'viem'
import { digestOf } from '../digest.js'
import type { Merchant } from '../merchant.js'
import type { WebhookSettings } from './options.js'

/** The body of a webhook. */
export type WebhookEvent = {
  type: EventType | 'payment.at_risk' | 'payment.refund_owed' | 'tab.lapsed'
  timestamp: string
  data: {
    chainId: number
    paymentHash: Hash
    /** For `parsePaymentInfo`. */
    paymentInfo: string
    /** In the token's smallest unit. */
    amount?: string | undefined
    transactionHash?: Hash | undefined
    requestKey?: Hash | undefined
  }
}

export type Notice = {
  type: WebhookEvent['type']
  paymentHash: Hash
  paymentInfo: PaymentInfo
  amount: bigint | null
  transactionHash?: Hash
  requestKey?: Hash | null
}

export type Webhooks = {
  /** Names this endpoint without its URL, which may hold a secret. */
  name: string
  /** Notices that are the same, with the same `occasion`, have one id. */
  send(notice: Notice, occasion?: number): Promise<void>
}

const TIMEOUT_SECONDS = 15
const RETRIES = 15

export async function openWebhooks(
  { runtime, deployment: { chainId } }: Merchant,
  { url, secret, retryDelaySeconds }: WebhookSettings,
  cleanup: Cleanup,
): Promise<Webhooks> {
  const signer = new Webhook(secret)
  const name = `webhook-${digestOf(url).slice(2, 18)}`
  const options = { retryLimit: RETRIES, retryDelaySeconds, timeoutSeconds: 2 * TIMEOUT_SECONDS }

  const queue = await runtime.jobs.open<{ id: string; body: string }>(
    name,
    options,
    async ({ id, body }) => {
      const now = new Date()
      const response = await fetch(url, {
        method: 'POST',
        body,
        headers: {
          'Content-Type': 'application/json',
          'webhook-id': id,
          'webhook-timestamp': `${Math.floor(now.getTime() / 1000)}`,
          'webhook-signature': signer.sign(id, now, body),
        },
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
      })
      await response.body?.cancel()
      if (!response.ok) throw new Error(`The webhook's endpoint answered ${response.status}.`)
    },
  )
  cleanup.add(queue.stop)

  return {
    name,
    send({ type, paymentHash, paymentInfo, amount, transactionHash, requestKey }, occasion) {
      const data = {
        chainId,
        paymentHash,
        paymentInfo: serializePaymentInfo(paymentInfo),
        amount: amount?.toString(),
        transactionHash,
        requestKey: requestKey ?? undefined,
      }
      const event: WebhookEvent = { type, timestamp: new Date().toISOString(), data }
      const id = digestOf(JSON.stringify([type, data, occasion])).slice(2, 34)
      return queue.add({ id: `msg_${id}`, body: JSON.stringify(event) }, { id })
    },
  }
}
