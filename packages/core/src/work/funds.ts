import { type Address, type Client, encodeFunctionData, erc20Abi, zeroAddress } from 'viem'
import { getBalance, getCode, readContract } from 'viem/actions'
import { accountOf } from '../chain/context.js'
import { sendCall } from '../chain/send.js'
import { InvalidInputError } from '../errors/base.js'

/** Stands for the chain's own coin wherever a token is named. */
export const NATIVE_TOKEN: Address = zeroAddress

export async function requireFunds(client: Client, token: Address, amount: bigint): Promise<void> {
  const { address } = accountOf(client)
  if (token !== NATIVE_TOKEN && !(await getCode(client, { address: token })))
    throw new InvalidInputError(`There is no token at ${token}.`)

  const balance = await (token === NATIVE_TOKEN
    ? getBalance(client, { address })
    : readContract(client, {
        address: token,
        abi: erc20Abi,
        functionName: 'balanceOf',
        args: [address],
      }))
  if (balance >= amount) return

  const unit = token === NATIVE_TOKEN ? 'wei' : `units of ${token}`
  throw new InvalidInputError(`This takes ${amount} ${unit}, and ${address} has ${balance}.`)
}

/** Lets `spender` take `amount`, and no more than that. Returns the coin to send along with the call. */
export async function provideFunds(
  client: Client,
  token: Address,
  spender: Address,
  amount: bigint,
): Promise<bigint> {
  if (token === NATIVE_TOKEN) return amount
  if (amount === 0n) return 0n

  const allowance = await readContract(client, {
    address: token,
    abi: erc20Abi,
    functionName: 'allowance',
    args: [accountOf(client).address, spender],
  })
  if (allowance >= amount) return 0n

  // Tether refuses to change an allowance that is not zero.
  for (const value of allowance > 0n ? [0n, amount] : [amount]) {
    await sendCall(client, {
      to: token,
      data: encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args: [spender, value] }),
    })
  }
  return 0n
}
