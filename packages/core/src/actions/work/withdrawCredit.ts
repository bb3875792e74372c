import { type Client, encodeFunctionData } from 'viem'
import { sendCall } from '../../chain/send.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { type CreditParameters, readCredits } from './getCredit.js'

/**
 * Pays an account its credit, and returns how much that was. Anyone may call it.
 *
 * @example
 * await withdrawCredit(walletClient, { token, account })
 */
export async function withdrawCredit(
  client: Client,
  parameters: CreditParameters,
): Promise<bigint> {
  const args = [parameters.token, parameters.account] as const
  const data = encodeFunctionData({ abi, functionName: 'withdraw', args })

  let withdrawn = 0n
  for (const { vault, amount } of await readCredits(client, parameters)) {
    if (amount > 0n) await sendCall(client, { to: vault, data })
    withdrawn += amount
  }
  return withdrawn
}
