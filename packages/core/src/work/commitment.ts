import {
  type Client,
  encodeAbiParameters,
  encodeFunctionData,
  type Hash,
  keccak256,
  parseAbiParameters,
} from 'viem'
import { readContract, signMessage } from 'viem/actions'
import { accountOf, deploymentOf } from '../chain/context.js'
import { retryWhileLagging } from '../chain/rpc/lag.js'
import { sendCall } from '../chain/send.js'
import { InvalidInputError } from '../errors/base.js'
import { erc20EscrowObligationAbi as abi } from '../generated/abis.js'
import { contractsOf, type EscrowParameters } from './contracts.js'
import type { Escrow } from './escrow.js'
import { requireFunds } from './funds.js'
import { encodeSolution, type Solution } from './solution.js'

export type SolutionParameters = EscrowParameters & {
  solution: Solution
  /** The largest bond that you will stake. A failure forfeits it to the sponsor, who chose the judge. Default: 0. */
  maxBond?: bigint | undefined
  /** Default: derived from the wallet's signature, so that a second try finds the first one's commitment. */
  salt?: Hash | undefined
}

export type Commitment = {
  commitment: Hash
  salt: Hash
  rank: bigint
  /** The first block that can hold the reveal. */
  revealableFrom: bigint
  isRevealed: boolean
}

const commitmentAbi = parseAbiParameters('bytes32, address, bytes, bytes32')

/** Commits to a solution, unless that is done already. */
export async function ensureCommitment(
  client: Client,
  escrow: Escrow,
  parameters: SolutionParameters,
): Promise<Commitment> {
  const { escrowUid, bond } = escrow
  const { solution, maxBond = 0n } = parameters
  if (solution.kind !== escrow.kind) {
    throw new InvalidInputError(
      `Escrow ${escrowUid} is ${escrow.kind ? `a ${escrow.kind}` : 'of an unknown kind'}, and the solution is for a ${solution.kind}.`,
    )
  }
  const { escrowObligation: address, trustedOracleArbiter } = contractsOf(client, parameters)
  if (escrow.arbiter === trustedOracleArbiter && escrow.panels.length === 0)
    throw new InvalidInputError(`Escrow ${escrowUid} has a malformed demand, so nothing can pass.`)
  if (bond > maxBond) {
    throw new InvalidInputError(`The escrow asks for a bond of ${bond} units with each reveal.`, {
      details:
        'A failure forfeits it to the sponsor. If you trust the oracle, raise the maximum bond.',
    })
  }

  const account = accountOf(client)
  const message = `Recourse salt\nchain: ${deploymentOf(client, parameters).chainId}\nescrow: ${escrowUid}`
  const salt = parameters.salt ?? keccak256(await signMessage(client, { account, message }))
  const commitment = keccak256(
    encodeAbiParameters(commitmentAbi, [
      escrowUid,
      account.address,
      encodeSolution(solution),
      salt,
    ]),
  )

  const args = [escrowUid, commitment] as const
  const read = (blockNumber?: bigint) =>
    readContract(client, { address, abi, functionName: 'commitments', args, blockNumber })

  let record = await read()
  if (record[0] === 0n) {
    if (bond > 0n) await requireFunds(client, escrow.token, bond)
    const data = encodeFunctionData({ abi, functionName: 'commit', args })
    const { blockNumber } = await sendCall(client, { to: address, data })
    record = await retryWhileLagging(() => read(blockNumber))
  }
  const [rank, revealableFrom, isRevealed] = record
  return { commitment, salt, rank, revealableFrom, isRevealed }
}
