import {
  type Authorization,
  type Call,
  ContractError,
  getTerms,
  isContractError,
} from '@recourse/core'
import {
  describeError,
  encodeAuthorize,
  estimateCall,
  formatTime,
  getChainTime,
  networkOf,
  type Offer,
  parseOffer,
  Rejection,
  readCredential,
} from '@recourse/core/internal'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import { erc20Abi, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import { type Context, MAX_GAS } from './context.js'

export type Verified = { authorization: Authorization; call: Call; gas: bigint }

/** A signature must outlive the wait for a block. */
const EXPIRY_MARGIN_SECONDS = 6

/** Checks a payment, and leaves the last word to a simulation, so that it agrees with the chain for every kind of wallet. */
export async function verify(
  context: Context,
  payload: PaymentPayload,
  requirements: PaymentRequirements,
): Promise<Verified> {
  const { publicClient, walletClient, deployment } = context
  const offer = admitOffer(context, requirements)
  const authorization = readCredential(offer, payload.payload, deployment)
  const { operator, preApprovalExpiry } = authorization.paymentInfo

  try {
    const [now] = await Promise.all([
      getChainTime(publicClient),
      getTerms(publicClient, { operatorAddress: operator, deployment }),
    ])
    if (preApprovalExpiry <= now + EXPIRY_MARGIN_SECONDS) {
      throw new Rejection(
        'authorization_expired',
        `The signature expires at ${formatTime(preApprovalExpiry)}, and the chain's clock says ${formatTime(now)}.`,
      )
    }

    const call = { to: operator, data: encodeAuthorize(authorization) }
    const gas = await estimateCall(walletClient, call)
    if (gas > MAX_GAS)
      throw new Rejection(
        'simulation_failed',
        `The payment needs ${gas} gas, and the limit is ${MAX_GAS}.`,
      )
    return { authorization, call, gas }
  } catch (error) {
    throw error instanceof ContractError ? await diagnose(context, authorization, error) : error
  }
}

function admitOffer({ deployment, tokens }: Context, requirements: PaymentRequirements): Offer {
  let offer: Offer
  try {
    offer = parseOffer(requirements)
  } catch (error) {
    throw new Rejection('extra', describeError(error))
  }

  if (offer.network !== networkOf(deployment.chainId)) {
    throw new Rejection(
      'network_mismatch',
      `This facilitator serves ${networkOf(deployment.chainId)}.`,
    )
  }
  if (!isAddressEqual(offer.extra.authCaptureEscrow, deployment.escrow)) {
    throw new Rejection('extra', `This facilitator serves the escrow ${deployment.escrow}.`)
  }
  if (!tokens.some(({ address }) => isAddressEqual(address, offer.asset))) {
    throw new Rejection(
      'token_mismatch',
      `This facilitator does not list the token ${offer.asset}.`,
    )
  }
  return offer
}

async function diagnose(
  { publicClient }: Context,
  { paymentInfo }: Authorization,
  error: ContractError,
): Promise<Rejection> {
  const { shortMessage, revert } = error
  if (isContractError(error, 'NotGenuine'))
    return new Rejection('operator_not_admitted', shortMessage)
  if (revert.errorName === 'PaymentAlreadyCollected')
    return new Rejection('payment_already_collected', shortMessage)
  if (
    revert.errorName === 'InvalidSigner' ||
    (revert.errorName === 'Error' && /signature|ECRecover/i.test(revert.args[0]))
  ) {
    return new Rejection(
      'signature',
      `The signature is not that of the payer, ${paymentInfo.payer}.`,
    )
  }

  const { token, payer, maxAmount } = paymentInfo
  const balance = await readContract(publicClient, {
    address: token,
    abi: erc20Abi,
    functionName: 'balanceOf',
    args: [payer],
  })
  if (balance < maxAmount) {
    return new Rejection(
      'insufficient_balance',
      `The payer's balance is ${balance} units, and the price is ${maxAmount}.`,
    )
  }
  return new Rejection('simulation_failed', shortMessage)
}
