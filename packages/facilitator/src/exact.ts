import { TransactionPendingError } from '@recourse/core'
import { accountOf, estimateCall, mineCall, waitForReceipt } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { addressSchema, hexSchema } from '@recourse/core/internal/input'
import { MAX_SIGNATURE_BYTES, PaymentRejection } from '@recourse/core/internal/x402'
import { requireGasWithin } from '@recourse/runtime/internal/service'
import type { PaymentPayload, SchemeNetworkFacilitator, VerifyResponse } from '@x402/core/types'
import type { FacilitatorEvmSigner } from '@x402/evm'
import { ExactEvmScheme } from '@x402/evm/exact/facilitator'
import { encodeFunctionData, type Hash, type Hex, keccak256 } from 'viem'
import { getCode, readContract, verifyTypedData } from 'viem/actions'
import * as z from 'zod'
import { type FacilitatorContext, isListed, MAX_GAS } from './context.js'
import { type VettedSignature, vetSignature, withDeployment } from './wallets.js'

const UNLISTED = 'unsupported_asset'
const DUPLICATE = 'The payment is being settled already.'
const RECEIPT_TIMEOUT_MS = 5000

const transfer = z.object({ from: addressSchema }).optional()
const signedSchema = z.object({
  signature: hexSchema(0, MAX_SIGNATURE_BYTES),
  authorization: transfer,
  permit2Authorization: transfer,
})

/** Upstream's `exact` scheme, held to the listed tokens and factories and the gas cap, and sending through our sender. */
export function createExactScheme(context: FacilitatorContext): SchemeNetworkFacilitator {
  const signer = signerOf(context)
  // Upstream would deploy a wallet before it has checked the signature. So this one is allowed no factory.
  const upstream = new ExactEvmScheme(signer)
  const withFactories = new ExactEvmScheme(signer, {
    eip6492AllowedFactories: [...context.walletFactories],
  })

  const verify = async (
    vetted: VettedSignature | undefined,
    ...[payload, requirements, hooks]: Parameters<SchemeNetworkFacilitator['verify']>
  ): Promise<VerifyResponse> => {
    const signed = withSignature(payload, vetted && withDeployment(vetted))
    const scheme = vetted?.deployment ? withFactories : upstream
    // Upstream's messages quote viem's, with the RPC's URL.
    const { invalidMessage: _, ...result } = await scheme.verify(signed, requirements, hooks)
    if (!vetted?.skipped || !result.invalidReason?.includes('signature')) return result

    context.runtime.logger.warn({ cause: vetted.skipped }, "A payer's wallet was not deployed")
    return {
      ...result,
      invalidReason: 'eip6492_factory_not_allowed',
      invalidMessage: vetted.skipped,
    }
  }

  return {
    scheme: upstream.scheme,
    caipFamily: upstream.caipFamily,
    getExtra: (network) => upstream.getExtra(network),
    getSigners: (network) => upstream.getSigners(network),

    async verify(payload, requirements, hooks) {
      if (!isListed(context, requirements.asset)) return { isValid: false, invalidReason: UNLISTED }
      return verify(await vet(context, payload), payload, requirements, hooks)
    },

    async settle(payload, requirements, hooks) {
      const failure = { success: false, transaction: '', network: requirements.network }
      if (!isListed(context, requirements.asset)) return { ...failure, errorReason: UNLISTED }
      await context.sender.checkReady(MAX_GAS)

      const vetted = await vet(context, payload)
      if (vetted?.deployment || vetted?.skipped) {
        const { isValid, invalidReason, invalidMessage } = await verify(
          vetted,
          payload,
          requirements,
          hooks,
        )
        if (!isValid)
          return { ...failure, errorReason: invalidReason, errorMessage: invalidMessage }
      }
      if (vetted?.deployment) await signer.sendTransaction(vetted.deployment)

      const signed = withSignature(payload, vetted?.signature)
      const { errorMessage: _, ...result } = await upstream.settle(signed, requirements, hooks)
      return result
    },
  }
}

/** Nothing for a payload that cannot be read. Upstream then says what is wrong with it, and calls no factory. */
async function vet(
  context: FacilitatorContext,
  { payload }: PaymentPayload,
): Promise<VettedSignature | undefined> {
  const signed = signedSchema.safeParse(payload).data
  const payer = (signed?.permit2Authorization ?? signed?.authorization)?.from
  if (!signed || !payer) return undefined

  // A wrapper that cannot be read is no signature.
  return vetSignature(context, payer, signed.signature).catch((error: unknown) => {
    if (error instanceof PaymentRejection) return { signature: '0x' } as const
    throw error
  })
}

function withSignature(payload: PaymentPayload, signature: Hex | undefined): PaymentPayload {
  return signature ? { ...payload, payload: { ...payload.payload, signature } } : payload
}

function signerOf({ publicClient, sender }: FacilitatorContext): FacilitatorEvmSigner {
  const { address } = accountOf(sender.client)

  const sending = new Set<Hash>()

  /** Waits for the block, so that the hash is that of the form that was mined. Upstream then reports a revert with it. */
  const sendTransaction: FacilitatorEvmSigner['sendTransaction'] = async (call): Promise<Hash> => {
    // A copy would pass its simulation while the first waits for a block, and then revert at our cost.
    const tag = keccak256(call.data)
    if (sending.has(tag)) throw new Error(DUPLICATE)
    sending.add(tag)
    try {
      if ((await sender.tagged([tag], 'pending')).length > 0) throw new Error(DUPLICATE)
      const gas = await estimateCall(sender.client, call)
      requireGasWithin(gas, MAX_GAS)
      return (await mineCall(sender.clientFor([tag]), call, gas)).transactionHash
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
    waitForTransactionReceipt: ({ hash }) => waitForReceipt(publicClient, hash, RECEIPT_TIMEOUT_MS),
  }
}
