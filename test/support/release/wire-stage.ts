// Makes a conversation repeatable to the byte: the same keys, balances, time and salt.
import { erc20Abi, maxUint256, stringify } from 'viem'
import { onTestFinished, vi } from 'vitest'
import { permit2Payer } from '../permit2.js'
import { connectToForeign } from '../tools.js'
import { RECORDING_TIME, stopClockAt } from './chain-time.js'
import { conversations } from './wire-conversations.js'
import { toMessage, toResponse } from './wire-shop.js'

const PERMIT2 = '0x000000000022D473030F116dDEE9F6B43aC78BA3'

export async function prepareChain(devnet) {
  const { payer } = devnet.accounts
  // This is for its side effect, which puts Permit2 on the chain.
  await permit2Payer(devnet)
  await devnet.fund(payer.address, { eth: '1' })
  const hash = await devnet.connect(payer).walletClient.writeContract({
    address: devnet.usdc.address,
    abi: erc20Abi,
    functionName: 'approve',
    args: [PERMIT2, maxUint256],
  })
  await devnet.publicClient.waitForTransactionReceipt({ hash })
  await stopClockAt(devnet, RECORDING_TIME)
}

export const balancesOf = async ({ accounts, balanceOf }) => ({
  payer: `${await balanceOf(accounts.payer.address)}`,
  merchant: `${await balanceOf(accounts.merchant.address)}`,
})

/** A salt is 32 random bytes. With the recorded one, a payment has the recorded hash, and the recorded receipt is its own. */
function fixSalts() {
  const real = crypto.getRandomValues.bind(crypto)
  const spy = vi
    .spyOn(crypto, 'getRandomValues')
    .mockImplementation((bytes) => (bytes.length === 32 ? bytes.fill(7) : real(bytes)))
  onTestFinished(() => spy.mockRestore())
}

/** Has today's client hold a conversation with `answer`, and resolves to what its caller saw, as plain data. */
export async function converse(devnet, name, answer) {
  fixSalts()
  const outcome = await conversations[name].talk({
    ...devnet.connect(devnet.accounts.payer),
    fetch: async (request) => toResponse(await answer(await toMessage(request))),
    tools: () => connectToForeign((toolCall) => answer({ toolCall })),
  })
  return JSON.parse(stringify(outcome))
}
