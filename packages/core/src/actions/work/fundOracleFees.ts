import { type Address, type Client, encodeFunctionData, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { trustedOracleArbiterAbi as abi } from '../../generated/abis.js'
import { contractsOf, type EscrowParameters } from '../../work/contracts.js'
import { provideFunds } from '../../work/funds.js'
import { getEscrow } from './getEscrow.js'

export type FundOracleFeesParameters = EscrowParameters & {
  oracles: readonly Address[]
  /** For each oracle, in the reward's token. */
  amount: bigint
}

/**
 * The sponsor adds to the fee that each oracle earns with its next vote on an escrow, whether pass or fail.
 *
 * @example
 * await fundOracleFees(walletClient, { escrowUid, oracles: [oracle], amount: 1_000_000n })
 */
export async function fundOracleFees(
  client: Client,
  parameters: FundOracleFeesParameters,
): Promise<Hash> {
  const { oracles, amount } = parameters
  const { escrowUid, token } = await getEscrow(client, parameters)
  const to = contractsOf(client, parameters).trustedOracleArbiter
  const data = encodeFunctionData({
    abi,
    functionName: 'fundFees',
    args: [escrowUid, oracles, amount],
  })
  const value = await provideFunds(client, token, to, amount * BigInt(oracles.length))
  return (await sendCall(client, { to, data, value })).transactionHash
}
