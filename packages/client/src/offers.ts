import {
  type Deployment,
  formatAmount,
  InvalidInputError,
  isContractError,
  type Token,
} from '@recourse/core'
import {
  describeError,
  networkOf,
  PERMIT2,
  parseOffer,
  quote,
  SCHEME,
  type TermsOf,
} from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { type Address, type Client, erc20Abi, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import { NoAcceptableOfferError } from './errors.js'
import { type Choice, type Limits, objectionTo, type Proposal } from './policy.js'

export type Wallet = {
  publicClient: Client
  payer: Address
  deployment: Deployment
  tokens: readonly Token[]
  limits: Limits
  termsOf: TermsOf
  clock(): Promise<number>
}

const MAX_OFFERS = 32
/** The escrow period starts when the signature expires, so a server must not be able to put that far off. */
const MAX_SIGNATURE_SECONDS = 600

/** The first offer that is genuine, within the limits, and affordable. */
export async function chooseOffer(
  wallet: Wallet,
  offers: readonly PaymentRequirements[],
): Promise<Choice> {
  const reasons: string[] = []
  for (const [index, requirements] of offers.slice(0, MAX_OFFERS).entries()) {
    try {
      return { ...(await vet(wallet, requirements)), requirements }
    } catch (error) {
      if (!(error instanceof InvalidInputError || isContractError(error, 'NotGenuine'))) throw error
      reasons.push(`Offer ${index + 1}: ${describeError(error)}`)
    }
  }
  throw new NoAcceptableOfferError(reasons)
}

async function vet(wallet: Wallet, requirements: PaymentRequirements): Promise<Proposal> {
  const { deployment } = wallet
  if (requirements?.scheme !== SCHEME) {
    throw new InvalidInputError(
      `The scheme ${quote(String(requirements?.scheme))} is not refundable.`,
    )
  }
  const offer = parseOffer(requirements)
  if (offer.network !== networkOf(deployment.chainId)) {
    throw new InvalidInputError(
      `It is for ${offer.network}, and the wallet is on ${networkOf(deployment.chainId)}.`,
    )
  }
  if (!isAddressEqual(offer.extra.authCaptureEscrow, deployment.escrow)) {
    throw new InvalidInputError(
      `It names the escrow ${offer.extra.authCaptureEscrow}, not ${deployment.escrow}.`,
    )
  }
  const token = wallet.tokens.find(({ address }) => isAddressEqual(address, offer.asset))
  if (!token) throw new InvalidInputError(`The token ${offer.asset} is not one of \`tokens\`.`)

  const [terms, now, shortfall] = await Promise.all([
    wallet.termsOf(offer.extra.captureAuthorizer),
    wallet.clock(),
    shortfallOf(wallet, token, offer.amount, offer.extra.assetTransferMethod === 'permit2'),
  ])
  const preApprovalExpiry = now + Math.min(offer.maxTimeoutSeconds, MAX_SIGNATURE_SECONDS)
  const proposal = { offer, terms, token, now, preApprovalExpiry }

  const objection = objectionTo(proposal, wallet.limits) ?? shortfall
  if (objection) throw new InvalidInputError(objection)
  return proposal
}

async function shortfallOf(
  { publicClient, payer }: Wallet,
  token: Token,
  amount: bigint,
  permit2: boolean,
): Promise<string | undefined> {
  const contract = { address: token.address, abi: erc20Abi }
  const balance = await readContract(publicClient, {
    ...contract,
    functionName: 'balanceOf',
    args: [payer],
  })
  if (balance < amount) {
    return `The price is ${formatAmount(amount, token.decimals)}, and the wallet's balance is ${formatAmount(balance, token.decimals)}.`
  }
  if (
    permit2 &&
    (await readContract(publicClient, {
      ...contract,
      functionName: 'allowance',
      args: [payer, PERMIT2],
    })) < amount
  ) {
    return 'It pays through Permit2, which the wallet has not approved for that amount.'
  }
  return undefined
}
