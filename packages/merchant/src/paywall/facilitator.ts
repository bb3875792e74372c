import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { networkOf, SCHEME } from '@recourse/core/internal/x402'
import { startFacilitator } from '@recourse/facilitator'
import type { Cleanup } from '@recourse/runtime/internal/service'
import { type FacilitatorClient, HTTPFacilitatorClient } from '@x402/core/server'
import { VerifyError } from '@x402/core/types'
import { withTimeout, zeroAddress, zeroHash } from 'viem'
import * as z from 'zod'
import type { Settings } from '../sale/settings.js'
import { listsOperator, operatorNotAdmitted } from '../schemes/facilitator-operators.js'
import { offerOf } from '../schemes/x402-messages.js'
import type { PaywallConfig } from './config.js'

const timeoutSchema = z.number().min(0.1).max(600).default(30)
const apiKeySchema = z.string().regex(/^[!-~]{1,256}$/, 'must be 1 to 256 visible ASCII characters')

/** The given facilitator, or one in this process. It must support our scheme, and take our operator. */
export async function openFacilitator(
  settings: Settings,
  config: PaywallConfig,
  cleanup: Cleanup,
): Promise<FacilitatorClient> {
  const facilitator =
    config.facilitator === undefined
      ? await startOwn(settings, config, cleanup)
      : connect(config.facilitator, config)
  const network = networkOf(settings.deployment.chainId)
  const { kinds } = await facilitator.getSupported().catch((cause: unknown) => {
    throw new RecourseError(`The facilitator did not answer /supported: ${describeError(cause)}.`, {
      cause,
    })
  })
  const kind = kinds.find((kind) => kind.scheme === SCHEME && kind.network === network)
  if (!kind)
    throw new InvalidInputError(`The facilitator does not support ${SCHEME} on ${network}.`)

  const { operatorAddress } = settings.terms
  if (listsOperator(kind.extra, operatorAddress) ?? !(await refusesOperator(settings, facilitator)))
    return facilitator
  throw operatorNotAdmitted('operator', operatorAddress)
}

/**
 * No list means no operator from upstream's facilitator, and any operator from ours of release 0.1.0. So it is asked
 * about a payment with no signature. Upstream's looks at the operator first.
 */
async function refusesOperator(
  settings: Settings,
  facilitator: FacilitatorClient,
): Promise<boolean> {
  const { deployment, terms, receiver } = settings
  const accepted = offerOf(
    settings,
    SCHEME,
    { amount: 1n, receiver },
    {
      authCaptureEscrow: deployment.escrow,
      operatorType: 'custom',
      captureAuthorizer: terms.operatorAddress,
      captureMode: 'deferred',
      captureDeadline: 0,
      refundDeadline: 0,
      feeRecipient: terms.operatorAddress,
      minFeeBps: terms.feeBps,
      maxFeeBps: terms.feeBps,
    },
  )
  const payload = { authorization: { from: zeroAddress }, signature: '0x', salt: zeroHash }
  const answer = await facilitator
    .verify({ x402Version: 2, accepted, payload }, accepted)
    .catch((error: unknown) => (error instanceof VerifyError ? error : undefined))
  return answer?.invalidReason?.endsWith('operator_not_admitted') ?? false
}

function connect(given: string | FacilitatorClient, config: PaywallConfig): FacilitatorClient {
  const seconds = parseInput(
    timeoutSchema,
    config.facilitatorTimeoutSeconds,
    'facilitatorTimeoutSeconds',
  )
  const timeoutMs = Math.round(seconds * 1000)
  if (typeof given === 'object') return withTimeouts(given, timeoutMs)

  const key = parseInput(apiKeySchema.optional(), config.facilitatorApiKey, 'facilitatorApiKey')
  const headers: Record<string, string> = key ? { Authorization: `Bearer ${key}` } : {}
  return new HTTPFacilitatorClient({
    url: parseInput(fetchUrlSchema, given, 'facilitator URL'),
    timeoutMs,
    createAuthHeaders: async () => ({ verify: headers, settle: headers, supported: headers }),
  })
}

/** A client's own timeout, if it has one, leaves out the time that it takes to get a token. */
function withTimeouts(client: FacilitatorClient, timeout: number): FacilitatorClient {
  const errorInstance = new RecourseError(`No answer came within ${timeout / 1000} s`)
  const timed = <T>(ask: () => Promise<T>) => withTimeout(ask, { timeout, errorInstance })
  return {
    verify: (...args) => timed(() => client.verify(...args)),
    settle: (...args) => timed(() => client.settle(...args)),
    getSupported: () => timed(() => client.getSupported()),
  }
}

async function startOwn(
  { runtime, token, deployment }: Settings,
  { publicClient, walletClient, gas, walletFactories }: PaywallConfig,
  cleanup: Cleanup,
): Promise<FacilitatorClient> {
  const { x402, close } = await startFacilitator({
    publicClient,
    walletClient,
    deployment,
    runtime,
    gas,
    walletFactories,
    tokens: [token],
    index: false,
  })
  cleanup.add(close)
  const network = networkOf(deployment.chainId)
  return {
    verify: (payload, requirements) => x402.verify(payload, requirements),
    settle: (payload, requirements) => x402.settle(payload, requirements),
    async getSupported() {
      const supported = x402.getSupported()
      return { ...supported, kinds: supported.kinds.map((kind) => ({ ...kind, network })) }
    },
  }
}
