import type { Address, Client } from 'viem'
import { readContract } from 'viem/actions'
import type { DeploymentParameter } from '../../chain/context.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { contractsOf } from '../../work/contracts.js'

export type CreditParameters = DeploymentParameter & { token: Address; account: Address }

/** The escrow holds rewards and bonds, and the oracles' arbiter holds fees. They keep credits alike. */
export function readCredits(
  client: Client,
  parameters: CreditParameters,
): Promise<{ vault: Address; amount: bigint }[]> {
  const { escrowObligation, trustedOracleArbiter } = contractsOf(client, parameters)
  const args = [parameters.token, parameters.account] as const
  return Promise.all(
    [escrowObligation, trustedOracleArbiter].map(async (vault) => ({
      vault,
      amount: await readContract(client, { address: vault, abi, functionName: 'creditOf', args }),
    })),
  )
}

/**
 * What an account is owed because a payout to it could not be pushed, as when the token blocks it.
 *
 * @example
 * const owed = await getCredit(client, { token, account })
 */
export async function getCredit(client: Client, parameters: CreditParameters): Promise<bigint> {
  return (await readCredits(client, parameters)).reduce((sum, { amount }) => sum + amount, 0n)
}
