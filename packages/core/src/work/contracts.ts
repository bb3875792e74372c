import { type Client, type Hash, parseAbi } from 'viem'
import { type DeploymentParameter, deploymentOf } from '../chain/context.js'
import type { WorkDeployment } from '../chain/deployment.js'
import { InvalidInputError } from '../errors/base.js'
import { hexSchema, parseInput } from '../schema.js'

export type EscrowParameters = DeploymentParameter & { escrowUid: Hash }
export type FulfillmentParameters = EscrowParameters & { fulfillmentUid: Hash }

export const easAbi = parseAbi([
  'struct Attestation { bytes32 uid; bytes32 schema; uint64 time; uint64 expirationTime; uint64 revocationTime; bytes32 refUID; address recipient; address attester; bool revocable; bytes data; }',
  'function getAttestation(bytes32 uid) view returns (Attestation)',
])

export function contractsOf(client: Client, parameters: DeploymentParameter): WorkDeployment {
  const { work, chainId } = deploymentOf(client, parameters)
  if (work) return work
  throw new InvalidInputError(`The deployment on chain ${chainId} has no contracts for work.`, {
    details: 'They need EAS: run `recourse deploy --eas <address>`.',
  })
}

/** In lower case, as events have it. */
export function parseUid(uid: Hash, what: string): Hash {
  return `0x${parseInput(hexSchema(32), uid, what).slice(2).toLowerCase()}`
}
