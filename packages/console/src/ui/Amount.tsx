import type { ReactNode } from 'react'
import type { Address } from 'viem'
import { formatNumber } from '../format/money.js'
import { useToken } from '../session/contexts.js'

export function Amount({ value, token: address }: { value: bigint; token: Address }): ReactNode {
  const token = useToken(address)

  return (
    <span className="money">
      {formatNumber(value, token)} <span>{token.symbol}</span>
    </span>
  )
}
