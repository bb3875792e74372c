import { getChainConfig } from '@recourse/core'

export function chainName(chainId: number): string {
  try {
    return getChainConfig(chainId).chain.name
  } catch {
    return `chain ${chainId}`
  }
}
