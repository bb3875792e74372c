import { InvalidInputError, TransactionPendingError } from '@recourse/core'
import { accountOf, estimateCall, sendCall } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import type { SchemeNetworkFacilitator } from '@x402/core/types'
import type { FacilitatorEvmSigner } from '@x402/evm'
import { ExactEvmScheme } from '@x402/evm/exact/facilitator'
import { encodeFunctionData, type Hash, keccak256 } from 'viem'
import { getCode, readContract, verifyTypedData, waitForTransactionReceipt } from 'viem/actions'
import { type FacilitatorContext, isListed, MAX_GAS } from './context.js'

const UNLISTED = 'unsupported_asset'
const DUPLICATE = 'The payment is being settled already.'
const RECEIPT_TIMEOUT_MS = 5000

/** Upstream's `exact` scheme, held to the listed tokens and the gas cap, and sending through our sender. */
export function createExactScheme(context: FacilitatorContext): SchemeNetworkFacilitator {
  const upstream = new ExactEvmScheme(signerOf(context))

  return {
    scheme: upstream.scheme,
    caipFamily: upstream.caipFamily,
    getExtra: (network) => upstream.getExtra(network),
    getSigners: (network) => upstream.getSigners(network),

    async verify(payload, requirements, hooks) {
      if (!isListed(context, requirements.asset)) return { isValid: false, invalidReason: UNLISTED }
      // Upstream's messages quote viem's, with the RPC's URL.
      const { invalidMessage: _, ...result } = await upstream.verify(payload, requirements, hooks)
      return result
    },

    async settle(payload, requirements, hooks) {
      const { asset, network } = requirements
      if (!isListed(context, asset))
        return { success: false, errorReason: UNLISTED, transaction: '', network }
      await context.sender.checkReady(MAX_GAS)
      const { errorMessage: _, ...result } = await upstream.settle(payload, requirements, hooks)
      return result
    },
  }
}

function signerOf({ publicClient, sender }: FacilitatorContext): FacilitatorEvmSigner {
  const { address } = accountOf(sender.client)

  const sending = new Set<Hash>()

  /** Waits for the block, so that the hash is that of the form that was mined. */
  const sendTransaction: FacilitatorEvmSigner['sendTransaction'] = async (call): Promise<Hash> => {
    // A copy would pass its simulation while the first waits for a block, and then revert at our cost.
    const tag = keccak256(call.data)
    if (sending.has(tag)) throw new Error(DUPLICATE)
    sending.add(tag)
    try {
      if ((await sender.tagged([tag], 'pending')).length > 0) throw new Error(DUPLICATE)
      const gas = await estimateCall(sender.client, call)
      if (gas > MAX_GAS)
        throw new InvalidInputError(`The payment needs ${gas} gas, and the limit is ${MAX_GAS}.`)
      return (await sendCall(sender.clientFor([tag]), call, gas)).transactionHash
    } catch (error) {
      if (error instanceof TransactionPendingError) return error.transactionHash
      throw new Error(describeError(error))
    } finally {
      sending.delete(tag)
    }
  }

  return {
    sendTransaction,
    getAddresses: () => [address],
    getCode: (parameters) => getCode(publicClient, parameters),
    readContract: (parameters) => readContract(publicClient, parameters),
    verifyTypedData: (parameters) => verifyTypedData(publicClient, parameters),
    writeContract: ({ address: to, abi, functionName, args }) =>
      sendTransaction({ to, data: encodeFunctionData({ abi, functionName, args }) }),
    waitForTransactionReceipt: ({ hash }) =>
      waitForTransactionReceipt(publicClient, {
        hash,
        checkReplacement: false,
        timeout: RECEIPT_TIMEOUT_MS,
      }),
  }
}
