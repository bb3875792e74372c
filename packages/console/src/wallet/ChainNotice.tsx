import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { EIP1193Provider } from 'viem'
import { describeFailure } from '../format/failure.js'
import { useInfo } from '../session/contexts.js'
import { Notice } from '../ui/Notice.js'
import { chainName } from './chain-name.js'
import { switchChain } from './provider.js'
import { useWalletChain } from './useWalletChain.js'

export function ChainNotice({ provider }: { provider: EIP1193Provider }): ReactNode {
  const { chainId } = useInfo()
  const current = useWalletChain(provider)
  const change = useMutation({ mutationFn: () => switchChain(provider, chainId) })
  if (current === undefined || current === chainId) return null

  return (
    <Notice tone="warning" title="Your wallet is on another network">
      <p>
        It is on {chainName(current)}, and these payments are on {chainName(chainId)}.
      </p>
      {change.error && <p>{describeFailure(change.error)}</p>}
      <button type="button" onClick={() => change.mutate()}>
        Switch to {chainName(chainId)}
      </button>
    </Notice>
  )
}
