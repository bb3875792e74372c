import { type Client, encodeFunctionData, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../generated/abis.js'
import { type RequestParameters, type RevisionParameter, readRevision } from '../payment/read.js'
import { signPaymentAction } from './consent.js'
import type { RelayParameter } from './submit.js'

const functionNames = {
  CancelRequest: 'cancelRequestBySig',
  DenyRequest: 'denyBySig',
  RefuseToRule: 'refuseBySig',
} as const

/** Only an action's signed form can name a revision, so an account that names one sends that form itself. */
export function needsSignature({ relay, revision }: RelayParameter & RevisionParameter): boolean {
  return relay !== undefined || revision !== undefined
}

/** Signs and encodes a cancellation, denial or refusal, whose only fields are the request and its revision. */
export async function encodeSignedRequestAction(
  client: Client,
  parameters: RequestParameters & RevisionParameter,
  type: keyof typeof functionNames,
): Promise<Hex> {
  const { paymentInfo, nonce = 0n } = parameters
  const revision = await readRevision(client, parameters)
  const consent = await signPaymentAction(client, parameters, type, { nonce, revision })
  return encodeFunctionData({
    abi,
    functionName: functionNames[type],
    args: [paymentInfo, nonce, revision, consent],
  })
}
