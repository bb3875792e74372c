import { formatAmount, InvalidInputError, isContractError, type Token } from '@recourse/core'
import {
  describeError,
  networkOf,
  PERMIT2,
  parseOffer,
  quote,
  SCHEME,
  TAB_SCHEME,
} from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { type Address, erc20Abi, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import { NoAcceptableOfferError } from './errors.js'
import type { Payer } from './payer.js'
import { type Choice, objectionTo, objectionToPrice, type Proposal } from './policy.js'

/** The escrow period starts when the signature expires, so a server must not be able to put that far off. */
const MAX_SIGNATURE_SECONDS = 600

/** What `vet` makes of the first offer that it does not refuse. */
export async function firstAcceptable<Given, Vetted>(
  offers: readonly Given[],
  vet: (offer: Given) => Promise<Vetted>,
): Promise<Vetted> {
  const reasons: string[] = []
  for (const [index, offer] of offers.entries()) {
    try {
      return await vet(offer)
    } catch (error) {
      if (!(error instanceof InvalidInputError || isContractError(error, 'NotGenuine'))) throw error
      reasons.push(`Offer ${index + 1}: ${describeError(error)}`)
    }
  }
  throw new NoAcceptableOfferError(reasons)
}

/** The first offer of a single payment that is genuine, within the limits, and affordable. */
export function chooseOffer(payer: Payer, offers: readonly PaymentRequirements[]): Promise<Choice> {
  return firstAcceptable(offers, async (requirements) => {
    if (requirements?.scheme === TAB_SCHEME)
      throw new InvalidInputError('It is a tab, and `tabs` is not set or does not allow it.')
    if (requirements?.scheme !== SCHEME) {
      throw new InvalidInputError(
        `The scheme ${quote(String(requirements?.scheme))} is not refundable.`,
      )
    }
    return { ...(await vetTerms(payer, requirements, 'request')), requirements }
  })
}

export function requireToken({ tokens }: Payer, asset: Address): Token {
  const token = tokens.find(({ address }) => isAddressEqual(address, asset))
  if (token) return token
  throw new InvalidInputError(`The token ${asset} is not one of \`tokens\`.`)
}

/** Checks a hold, which pays for one request or is a tab's deposit. */
export async function vetTerms(
  payer: Payer,
  requirements: PaymentRequirements,
  purpose: 'request' | 'tab',
): Promise<Proposal> {
  const { deployment, limits } = payer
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
  const token = requireToken(payer, offer.asset)

  const [terms, now, shortfall] = await Promise.all([
    payer.termsOf(offer.extra.captureAuthorizer),
    payer.clock(),
    shortfallOf(payer, token, offer.amount, offer.extra.assetTransferMethod === 'permit2'),
  ])
  const preApprovalExpiry = now + Math.min(offer.maxTimeoutSeconds, MAX_SIGNATURE_SECONDS)
  const proposal = { offer, terms, token, now, preApprovalExpiry }

  if ((terms.kind === 'tab') !== (purpose === 'tab'))
    throw new InvalidInputError(`A ${terms.kind} operator cannot hold the money for a ${purpose}.`)
  const tooDear = purpose === 'request' ? objectionToPrice(offer.amount, token, limits) : undefined
  const objection = tooDear ?? objectionTo(proposal, limits) ?? shortfall
  if (objection) throw new InvalidInputError(objection)
  return proposal
}

async function shortfallOf(
  { publicClient, address: payer }: Payer,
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
    return `It takes ${formatAmount(amount, token.decimals)}, and the wallet's balance is ${formatAmount(balance, token.decimals)}.`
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
