import { type Client, type Hash, numberToHex, parseEventLogs } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { anvil } from 'viem/chains'
import { accountOf } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { sleep } from '../../chain/time.js'
import { NotFoundError, RecourseError } from '../../errors/base.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { parseInput } from '../../schema.js'
import { ensureCommitment, type SolutionParameters } from '../../work/commitment.js'
import { contractsOf } from '../../work/contracts.js'
import { readReveals } from '../../work/fulfillment.js'
import { provideFunds } from '../../work/funds.js'
import { encodeReveal, solutionSchema } from '../../work/solution.js'
import { getEscrow } from './getEscrow.js'

const STALL_MS = 300_000

export type FulfillParameters = SolutionParameters & {
  /** Called once the commitment is on chain, before the wait for the reveal. */
  onCommitted?: (() => unknown) | undefined
}

/**
 * Commits to a solution, waits five blocks, and reveals it. A second call goes on from where the first one got to.
 *
 * @example
 * const solution = { kind: 'bounty', commit: { hash, hosts: ['https://example.com/fix.git'] } } as const
 * const { fulfillmentUid } = await fulfill(walletClient, { escrowUid, solution })
 */
export async function fulfill(
  client: Client,
  parameters: FulfillParameters,
): Promise<{ fulfillmentUid: Hash }> {
  const solution = parseInput(solutionSchema, parameters.solution, 'solution')
  const contracts = contractsOf(client, parameters)
  const escrow = await getEscrow(client, parameters)
  const { escrowUid, statement, token, bond } = escrow
  const { salt, rank, revealableFrom, isRevealed } = await ensureCommitment(client, escrow, {
    ...parameters,
    solution,
  })

  async function reveal() {
    await parameters.onCommitted?.()
    await waitForBlock(client, revealableFrom)
    const value = await provideFunds(client, token, statement, bond)
    const data = encodeReveal(solution, escrowUid, salt)
    const { logs } = await sendCall(client, { to: statement, data, value })
    const own = logs.filter(
      ({ address }) => address.toLowerCase() === contracts.escrowObligation.toLowerCase(),
    )
    return parseEventLogs({ abi, eventName: 'Revealed', logs: own }).map(({ args }) => args)
  }

  const reveals = await (isRevealed
    ? readReveals(client, contracts, escrow, accountOf(client).address)
    : reveal())
  const found = reveals.find((item) => item.rank === rank)
  if (found) return { fulfillmentUid: found.fulfillmentUid }
  throw new NotFoundError('The solution is revealed, but the RPC has no event for it yet.')
}

async function waitForBlock(client: Client, wanted: bigint): Promise<void> {
  let highest = { number: -1n, at: 0 }
  for (;;) {
    const head = await getBlockNumber(client, { cacheTime: 0 })
    const missing = wanted - head
    if (missing <= 0n) return

    if (head > highest.number) highest = { number: head, at: Date.now() }
    if (Date.now() - highest.at > STALL_MS) {
      throw new RecourseError(
        `The solution is committed, but the RPC has shown no new block for ${STALL_MS / 60_000} minutes.`,
        {
          details: `Try again once the chain has reached block ${wanted}. That goes on from here.`,
        },
      )
    }

    // The devnet mines only when it is asked to.
    if (client.chain?.id === anvil.id) {
      await client
        .request<{ Method: 'anvil_mine'; Parameters: [Hash]; ReturnType: null }>({
          method: 'anvil_mine',
          params: [numberToHex(missing)],
        })
        .catch(() => sleep(client.pollingInterval))
    } else await sleep(client.pollingInterval)
  }
}
