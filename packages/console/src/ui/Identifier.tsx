import { formatHex } from '@recourse/core/internal/format'
import { type ReactNode, useState } from 'react'
import type { Hex } from 'viem'

/** A short form can be imitated, so the whole value is always a click away. */
export function Identifier({ value, name }: { value: Hex; name: string }): ReactNode {
  const [isWhole, setIsWhole] = useState(false)

  return (
    <span className="identifier">
      {isWhole && <code>{value}</code>}
      <button
        type="button"
        aria-expanded={isWhole}
        title={isWhole ? `Shorten ${name}` : `Show ${name} in full`}
        onClick={() => setIsWhole(!isWhole)}
      >
        {isWhole ? 'less' : formatHex(value)}
      </button>
    </span>
  )
}
