import type { ArbiterApi } from '@recourse/core'
import type { Hash } from 'viem'
import { isNotFound } from '../format/failure.js'

type RetryOptions = { attempts: number; pauseMs: number }

/**
 * Adds the payer's reason to the case of a request that was just mined. Until the service has
 * seen that request the case is missing, or is still the closed one of an earlier request.
 */
export async function sendReason(
  api: Pick<ArbiterApi, 'getCase' | 'addNote'>,
  key: Hash,
  reason: string,
  { attempts, pauseMs }: RetryOptions = { attempts: 60, pauseMs: 500 },
): Promise<void> {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const refundCase = await api.getCase(key).catch((error: unknown) => {
      if (!isNotFound(error)) throw error
    })
    if (refundCase && refundCase.stage !== 'closed') {
      await api.addNote(key, reason)
      return
    }
    await new Promise((resolve) => setTimeout(resolve, pauseMs))
  }
  throw new Error('The arbiter has not opened the case yet.')
}
