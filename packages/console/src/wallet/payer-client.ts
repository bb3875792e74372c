import { createPayerClient, type PayerClient } from '@recourse/client'
import { type ArbiterInfo, parseAddressBook } from '@recourse/core'
import { type Address, createPublicClient, custom, type EIP1193Provider } from 'viem'
import { chainName } from './chain-name.js'
import { signerOf } from './provider.js'

/** It reads the chain through the wallet, so the wallet's network is checked before every action. */
export async function connectPayer(
  provider: EIP1193Provider,
  payer: Address,
  info: ArbiterInfo,
): Promise<PayerClient> {
  const publicClient = createPublicClient({ transport: custom(provider) })
  if ((await publicClient.getChainId()) !== info.chainId)
    throw new Error(`Switch your wallet to ${chainName(info.chainId)}, then try again.`)

  return createPayerClient({
    publicClient,
    walletClient: signerOf(provider, payer),
    deployment: parseAddressBook(info.addressBook),
    relayUrl: info.relayUrl,
  })
}
