import { ArbiterApiError } from '@recourse/core'
import { expect, test } from 'vitest'
import { sendReason } from './send-reason.js'

const key = `0x${'ab'.repeat(32)}`

test('a reason waits for its case to open, and not for ever', async () => {
  const stages = [undefined, 'closed', 'merchant']
  const notes = []
  const api = {
    async getCase() {
      const stage = stages.shift()
      if (!stage) throw new ArbiterApiError('No such case.', 404)
      return { stage }
    },
    addNote: async (_, note) => notes.push([note, stages.length]),
  }
  const retryOptions = { attempts: 3, pauseMs: 0 }

  await sendReason(api, key, 'Late.', retryOptions)
  await expect(sendReason(api, key, 'Lost.', retryOptions)).rejects.toThrow(/not opened the case/)
  expect(notes).toEqual([['Late.', 0]])
})
