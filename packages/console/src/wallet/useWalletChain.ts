import { useEffect, useState } from 'react'
import type { EIP1193Provider } from 'viem'

/** The chain that the wallet is on, once it has said. */
export function useWalletChain(provider: EIP1193Provider): number | undefined {
  const [chainId, setChainId] = useState<number>()

  useEffect(() => {
    const update = (id: string): void => setChainId(Number(id))
    provider.request({ method: 'eth_chainId' }).then(update, () => setChainId(undefined))
    provider.on('chainChanged', update)
    return () => provider.removeListener('chainChanged', update)
  }, [provider])

  return chainId
}
