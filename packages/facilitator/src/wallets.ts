// An ERC-6492 signature carries a call of the payer's choice, which the escrow makes at our expense.

import type { Call } from '@recourse/core'
import { accountOf, hasCode, MULTICALL3, simulateCall } from '@recourse/core/internal/chain'
import { PaymentRejection } from '@recourse/core/internal/x402'
import {
  type Address,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  isAddressEqual,
  isErc6492Signature,
  multicall3Abi,
  parseAbi,
  parseErc6492Signature,
  serializeErc6492Signature,
  zeroHash,
} from 'viem'
import { type FacilitatorContext, MAX_GAS } from './context.js'

/**
 * The wallet factories that a facilitator calls by default. Each has the same address on every chain, and runs no code
 * that its caller chooses. Those of Safe and Kernel do, and so they are not here.
 *
 * @example
 * await startFacilitator({ ...connection, walletFactories: [...DEFAULT_WALLET_FACTORIES, ownFactory] })
 */
export const DEFAULT_WALLET_FACTORIES: readonly Address[] = [
  // Coinbase Smart Wallet 1 and 1.1, as in viem's `toCoinbaseSmartAccount`.
  '0x0ba5ed0c6aa8c49038f819e587e2633c4a9f428a',
  '0xba5ed110efdba3d005bfc882d75358acbbb85842',
  // Alchemy's Light Account 1.1 and 2, and Modular Account 2 with a key and with a passkey, as in Alchemy's docs.
  '0x00004EC70002a32400f8ae005A26081065620D20',
  '0x0000000000400CdFef5E2714E63d8040b700BC24',
  '0x00000000000017c61b5bEe81050EC8eFc9c6fecd',
  '0x55010E571dCf07e254994bfc88b9C1C8FAe31960',
]

export type VettedSignature = {
  /** Without its wrapper. */
  signature: Hex
  /** The wrapper's call, if it is to a listed factory and deploys the payer. */
  deployment?: Call
  /** Why the wrapper's call is not made, if the payer has no code. A plain key's signature holds without it. */
  skipped?: string
}

const probe = encodeFunctionData({
  abi: parseAbi(['function isValidSignature(bytes32, bytes)']),
  args: [zeroHash, '0x'],
})

/** Takes the ERC-6492 wrapper off a signature, and decides whether its call is made. */
export async function vetSignature(
  context: FacilitatorContext,
  payer: Address,
  given: Hex,
): Promise<VettedSignature> {
  if (!isWrapped(given)) return { signature: given }

  const { signature, call } = unwrap(given)
  if (await hasCode(context.publicClient, payer)) return { signature }
  if (!context.walletFactories.some((listed) => isAddressEqual(listed, call.to))) {
    const skipped = `The wallet factory ${call.to} is not in the facilitator's walletFactories. Deploy the wallet first, or have its factory listed.`
    return { signature, skipped }
  }
  if (await deploys(context, call, payer)) return { signature, deployment: call }
  return { signature, skipped: `The signature's call to ${call.to} does not deploy ${payer}.` }
}

/** The wrapper is written anew, so that a contract cannot read another call from it than the one that was vetted. */
export function withDeployment({ signature, deployment }: VettedSignature): Hex {
  if (!deployment) return signature
  return serializeErc6492Signature({ address: deployment.to, data: deployment.data, signature })
}

function isWrapped(signature: Hex): boolean {
  return signature.length >= 66 && isErc6492Signature(signature)
}

function unwrap(wrapped: Hex): { signature: Hex; call: Call } {
  try {
    const { address, data, signature } = parseErc6492Signature(wrapped)
    // A second wrapper would take the place of the first.
    if (address && data && !isWrapped(signature)) return { signature, call: { to: address, data } }
  } catch {
    // It is refused below.
  }
  throw new PaymentRejection(
    'signature',
    "The signature's ERC-6492 wrapper is malformed or nested.",
  )
}

/** An address with no code accepts any call and returns nothing. A wallet answers `isValidSignature`, or reverts. */
async function deploys(
  { publicClient, sender }: FacilitatorContext,
  { to, data }: Call,
  payer: Address,
): Promise<boolean> {
  const aggregate3 = { abi: multicall3Abi, functionName: 'aggregate3' } as const
  const calls = [
    { target: to, allowFailure: false, callData: data },
    { target: payer, allowFailure: true, callData: probe },
  ]
  const call = {
    to: MULTICALL3,
    data: encodeFunctionData({ ...aggregate3, args: [calls] }),
  } as const
  const outcome = await simulateCall(publicClient, accountOf(sender.client).address, call, MAX_GAS)
  if ('reverted' in outcome) return false

  const [, answer] = decodeFunctionResult({ ...aggregate3, data: outcome.returned })
  return answer !== undefined && (!answer.success || answer.returnData !== '0x')
}
