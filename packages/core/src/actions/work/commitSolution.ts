import type { Client } from 'viem'
import { parseInput } from '../../schema.js'
import {
  type Commitment,
  ensureCommitment,
  type SolutionParameters,
} from '../../work/commitment.js'
import { solutionSchema } from '../../work/solution.js'
import { getEscrow } from './getEscrow.js'

/**
 * Takes a place in an escrow's queue, and shows nothing of the solution. Publish it afterwards, then call `fulfill`
 * with the same solution, hosts included.
 *
 * @example
 * await commitSolution(walletClient, { escrowUid, solution: { kind: 'bounty', commit: { hash, hosts } } })
 */
export async function commitSolution(
  client: Client,
  parameters: SolutionParameters,
): Promise<Commitment> {
  const solution = parseInput(solutionSchema, parameters.solution, 'solution')
  return ensureCommitment(client, await getEscrow(client, parameters), { ...parameters, solution })
}
