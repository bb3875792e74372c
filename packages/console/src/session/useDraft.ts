import { useState } from 'react'
import type { Hash } from 'viem'
import { useSignedIn } from './contexts.js'
import { loadDraft, saveDraft } from './storage.js'

/** A note's text, which outlives its form and a reload until it is set to nothing. */
export function useDraft(key: Hash): [text: string, setText: (text: string) => void] {
  const { address } = useSignedIn().session
  const [text, setText] = useState(() => loadDraft(address, key))

  return [
    text,
    (next) => {
      saveDraft(address, key, next)
      setText(next)
    },
  ]
}
