import type { Client, Hash } from 'viem'
import { readContract } from 'viem/actions'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { NotFoundError } from '../../errors/base.js'
import { authCaptureEscrowAbi } from '../../generated/abis.js'
import { type FundedPayment, findPayment } from '../../payment/lookup.js'
import { hexSchema, parseInput } from '../../schema.js'

export type GetPaymentParameters = DeploymentParameter & { paymentHash: Hash }

/**
 * Recovers a payment from its hash alone. It throws `NotFoundError` if the hash was never funded.
 *
 * @example
 * const { paymentInfo } = await getPayment(client, { paymentHash })
 */
export async function getPayment(
  client: Client,
  parameters: GetPaymentParameters,
): Promise<FundedPayment> {
  const paymentHash = parseInput(hexSchema(32), parameters.paymentHash, 'payment hash')
  const deployment = deploymentOf(client, parameters)

  // One call saves a search of the whole chain for a hash that is not there.
  const { hasCollectedPayment } = await readContract(client, {
    address: deployment.escrow,
    abi: authCaptureEscrowAbi,
    functionName: 'paymentState',
    args: [paymentHash],
  })
  if (!hasCollectedPayment)
    throw new NotFoundError(`Chain ${deployment.chainId} has no payment ${paymentHash}.`)
  return findPayment(client, deployment, paymentHash)
}
