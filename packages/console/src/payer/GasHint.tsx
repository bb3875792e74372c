import type { ReactNode } from 'react'
import { useInfo } from '../session/contexts.js'

export function GasHint(): ReactNode {
  return (
    <p className="hint">
      {useInfo().relayUrl
        ? 'Your wallet will ask for a signature. You need no ETH.'
        : 'This arbiter has no relay, so your wallet will send a transaction and pay for its gas.'}
    </p>
  )
}
