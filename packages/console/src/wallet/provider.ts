import {
  type Account,
  type Address,
  type Chain,
  createWalletClient,
  custom,
  type EIP1193Parameters,
  type EIP1193Provider,
  type EIP1474Methods,
  numberToHex,
  type Transport,
  type WalletClient,
} from 'viem'

declare global {
  interface Window {
    ethereum?: EIP1193Provider
  }
}

export type Signer = WalletClient<Transport, Chain | undefined, Account>

/** `mayAsk` keeps a request that outlives its session from opening the wallet. */
export function signerOf(
  provider: EIP1193Provider,
  account: Address,
  mayAsk: () => boolean = () => true,
): Signer {
  async function request(call: EIP1193Parameters<EIP1474Methods>): Promise<unknown> {
    if (!mayAsk()) throw new Error('You are signed out.')
    return provider.request(call)
  }
  return createWalletClient({ account, transport: custom({ request }, { retryCount: 0 }) })
}

export async function requestAccount(provider: EIP1193Provider): Promise<Address> {
  const [address] = await createWalletClient({ transport: custom(provider) }).requestAddresses()
  if (!address) throw new Error('Your wallet shared no account. Unlock it and try again.')
  return address
}

export async function switchChain(provider: EIP1193Provider, chainId: number): Promise<void> {
  await provider.request({
    method: 'wallet_switchEthereumChain',
    params: [{ chainId: numberToHex(chainId) }],
  })
}
