import {
  type Address,
  type Client,
  encodeFunctionData,
  type Hash,
  type Hex,
  parseEventLogs,
} from 'viem'
import * as z from 'zod'
import { getChainConfig } from '../../chain/config.js'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { getChainTime } from '../../chain/time.js'
import { describeError, InvalidInputError, RecourseError } from '../../errors/base.js'
import { formatTime } from '../../format.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { addressSchema, hexSchema, parseInput } from '../../schema.js'
import { contractsOf } from '../../work/contracts.js'
import { encodeOracleDemand, MAX_DEMAND_BYTES } from '../../work/demand.js'
import { provideFunds, requireFunds } from '../../work/funds.js'
import { statementOf, type Task, taskSchema } from '../../work/task.js'
import { fundOracleFees } from './fundOracleFees.js'

export type CreateEscrowParameters = DeploymentParameter & {
  task: Task
  /** In the token's smallest unit. */
  amount: bigint
  /** An ERC-20, or `NATIVE_TOKEN`. Default: USDC. */
  token?: Address | undefined
  /** 1 to 16. A hash lock needs none. */
  oracles?: readonly Address[] | undefined
  /** How many of them must pass a fulfillment. Default: a majority. */
  quorum?: number | undefined
  /** What each oracle earns with its first vote, in the same token. Default: 0. */
  oracleFee?: bigint | undefined
  /** What each reveal stakes, in the same token. Default: 0. */
  bond?: bigint | undefined
  /** In Unix seconds, within 366 days. Default: in seven days, or in one for a job. */
  deadline?: number | undefined
  /** From 10 minutes to 90 days. Default: a day. */
  verdictSeconds?: number | undefined
  /** Lets the sponsor pay a sole solver at once, and so also withdraw before anyone commits. Default: for a job only. */
  confirmable?: boolean | undefined
  /** Default: TrustedOracleArbiter, or the hash lock. */
  arbiter?: Address | undefined
  /** For an `arbiter` that takes another demand than the default one does. */
  demand?: Hex | undefined
}

export type CreatedEscrow = { escrowUid: Hash; transactionHash: Hash }

const DAY = 86_400
const units = z
  .bigint()
  .min(0n)
  .max(2n ** 256n - 1n)

const schema = z.object({
  task: taskSchema,
  amount: units.min(1n),
  token: addressSchema.optional(),
  oracleFee: units.default(0n),
  bond: units.default(0n),
  deadline: z.int().optional(),
  verdictSeconds: z
    .int()
    .min(600, 'must be at least 10 minutes')
    .max(90 * DAY, 'must be at most 90 days')
    .default(DAY),
  confirmable: z.boolean().optional(),
  arbiter: addressSchema.optional(),
  demand: hexSchema(0, MAX_DEMAND_BYTES).optional(),
})

/**
 * Locks a reward for a bounty, a job or a hash lock. It approves exactly that amount first.
 *
 * @example
 * const task = { kind: 'bounty', tests: { hash, hosts: ['https://example.com/tests.git'] } } as const
 * const { escrowUid } = await createEscrow(walletClient, { task, amount: 50_000_000n, oracles: [oracle] })
 */
export async function createEscrow(
  client: Client,
  parameters: CreateEscrowParameters,
): Promise<CreatedEscrow> {
  const { task, amount, oracleFee, bond, verdictSeconds, ...given } = parseInput(
    schema,
    parameters,
    'escrow',
  )
  const { oracles = [], quorum, deployment } = parameters
  const contracts = contractsOf(client, parameters)
  const { token = getChainConfig(deploymentOf(client, parameters).chainId).usdc.address } = given
  const isHashLock = task.kind === 'hashLock'
  const offer = {
    token,
    amount,
    bond,
    verdictSeconds,
    statement: statementOf(contracts, task.kind),
    arbiter:
      given.arbiter ?? (isHashLock ? contracts.hashLockArbiter : contracts.trustedOracleArbiter),
    demand:
      given.demand ?? (isHashLock ? task.hash : encodeOracleDemand({ task, oracles, quorum })),
    deadline: await deadlineOf(client, given.deadline, task.kind === 'job' ? DAY : 7 * DAY),
    confirmable: given.confirmable ?? task.kind === 'job',
  }
  if (oracleFee > 0n && oracles.length === 0)
    throw new InvalidInputError('An oracle fee needs oracles.')
  await requireFunds(client, token, amount + oracleFee * BigInt(oracles.length))

  const to = contracts.escrowObligation
  const value = await provideFunds(client, token, to, amount)
  const data = encodeFunctionData({ abi, functionName: 'create', args: [offer] })
  const { logs, transactionHash } = await sendCall(client, { to, data, value })
  const own = logs.filter(({ address }) => address.toLowerCase() === to.toLowerCase())
  const escrowUid = parseEventLogs({ abi, eventName: 'EscrowCreated', logs: own })[0]?.args
    .escrowUid
  if (!escrowUid) throw new RecourseError(`Transaction ${transactionHash} created no escrow.`)

  if (oracleFee > 0n) {
    await fundOracleFees(client, { deployment, escrowUid, oracles, amount: oracleFee }).catch(
      (cause: unknown) => {
        throw new RecourseError(
          `Escrow ${escrowUid} is created, but its oracle fee is not funded: ${describeError(cause)}`,
          { details: 'Do not create it again. fundOracleFees adds the fee.', cause },
        )
      },
    )
  }
  return { escrowUid, transactionHash }
}

async function deadlineOf(
  client: Client,
  deadline: number | undefined,
  defaultSeconds: number,
): Promise<number> {
  const now = await getChainTime(client)
  if (deadline === undefined) return now + defaultSeconds
  if (deadline > now && deadline <= now + 366 * DAY) return deadline
  throw new InvalidInputError(
    `The deadline is ${formatTime(deadline)}, and must be within 366 days after ${formatTime(now)}.`,
  )
}
