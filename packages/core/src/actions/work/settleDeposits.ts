import { type Address, type Client, encodeFunctionData, type Hash, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import { accountOf } from '../../chain/context.js'
import { type Call, sendCall } from '../../chain/send.js'
import { getChainTime } from '../../chain/time.js'
import { erc20EscrowObligationAbi, trustedOracleArbiterAbi } from '../../generated/abis.js'
import { contractsOf, type EscrowParameters } from '../../work/contracts.js'
import { getEscrow } from './getEscrow.js'
import { getFulfillments } from './getFulfillments.js'

export type SettleDepositsParameters = EscrowParameters & {
  /** Whose to settle. Default: the caller's. */
  account?: Address | undefined
}

export type SettledDeposit = { kind: 'bond' | 'fee'; amount: bigint; transactionHash: Hash }

/**
 * Pays an account what an escrow owes it besides the reward: a solver's own bonds, or a sponsor's forfeited bonds and
 * unearned oracle fees. What is not due yet is left. Anyone may call it.
 *
 * @example
 * await settleDeposits(walletClient, { escrowUid })
 */
export async function settleDeposits(
  client: Client,
  parameters: SettleDepositsParameters,
): Promise<SettledDeposit[]> {
  const { account = accountOf(client).address } = parameters
  const { escrowObligation, trustedOracleArbiter } = contractsOf(client, parameters)
  const { escrowUid, sponsor, bond, demand, panels, verdictDeadline } = await getEscrow(
    client,
    parameters,
  )
  const isOver = (await getChainTime(client)) >= verdictDeadline

  const settled: SettledDeposit[] = []
  async function settle(kind: 'bond' | 'fee', amount: bigint, call: Call): Promise<void> {
    settled.push({ kind, amount, transactionHash: (await sendCall(client, call)).transactionHash })
  }

  const bonded = bond > 0n ? await getFulfillments(client, parameters) : []
  for (const { fulfillmentUid, verdict, solver } of bonded) {
    if (verdict === 'pending' && !isOver) continue
    if (!isAddressEqual(verdict === 'fail' ? sponsor : solver, account)) continue

    const [address, abi] = [escrowObligation, erc20EscrowObligationAbi]
    const args = [escrowUid, fulfillmentUid] as const
    if (!(await readContract(client, { address, abi, functionName: 'isBondHeld', args }))) continue
    const data = encodeFunctionData({ abi, functionName: 'settleBond', args: [...args, demand] })
    await settle('bond', bond, { to: address, data })
  }

  if (!isOver || !isAddressEqual(sponsor, account)) return settled
  for (const oracle of new Set(panels.flatMap(({ oracles }) => oracles))) {
    const [address, abi] = [trustedOracleArbiter, trustedOracleArbiterAbi]
    const args = [escrowUid, oracle] as const
    const fee = await readContract(client, { address, abi, functionName: 'feeOf', args })
    const data = encodeFunctionData({ abi, functionName: 'returnFee', args })
    if (fee > 0n) await settle('fee', fee, { to: address, data })
  }
  return settled
}
