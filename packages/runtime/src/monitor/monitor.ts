import type { Deployment } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { Counter, Gauge, Registry } from 'prom-client'
import { type Client, formatEther } from 'viem'
import { anvil } from 'viem/chains'
import type { Cleanup } from '../cleanup.js'
import type { FollowerStatus } from '../follower/progress.js'
import {
  CHECK_TIMEOUT_MS,
  checkHealth,
  type Health,
  type HealthCheck,
  problemCheck,
} from '../http/health.js'
import { type Loop, startLoop } from '../loop.js'
import type { Runtime } from '../runtime.js'
import { NotReadyError, type Sender } from '../sender/sender.js'
import { withTimeLimit } from '../time-limit.js'
import { cached } from './cached.js'
import { createGasWatch, type GasWatch } from './gas.js'
import { jobAge, transactionAge } from './queries.js'

type Server = { publicClient: Client; deployment: Deployment; runtime: Runtime; sender: Sender }
type ReadNumber = () => Promise<number | null>

const MINUTE_MS = 60_000
const NO_CHAIN = 'The chain cannot be reached.'

/** A figure that cannot be read is NaN, so that an outage does not take the other metrics with it. */
async function orNaN(read: ReadNumber): Promise<number> {
  return (await withTimeLimit(CHECK_TIMEOUT_MS, read()).catch(() => null)) ?? Number.NaN
}

/** One server's health checks and metrics. It starts with those that every server has, and its parts add theirs. */
export class Monitor {
  readonly registry = new Registry()
  readonly gas: GasWatch
  readonly #checks: HealthCheck[] = []
  readonly #queues = new Map<string, ReadNumber>()
  readonly #loggedAt = new Map<unknown, number>()

  /** `gas` is what the server's largest transaction takes. */
  constructor(
    private readonly server: Server,
    gas: bigint,
  ) {
    const { runtime, deployment, sender } = server
    this.gas = createGasWatch({ ...server, logger: runtime.logger }, gas, this.#keep(MINUTE_MS))
    this.#addServerChecks()
    this.#addServerMetrics()
    const key = { chainId: deployment.chainId, address: accountOf(sender.client).address }
    this.addQueue('transactions', () => transactionAge(runtime.db, key))
  }

  /** Never rejects. Polls that overlap share one run. */
  readonly health = (): Promise<Health> => {
    this.#running ??= checkHealth(this.#checks, { error: this.#logOnceAMinute }).finally(() => {
      this.#running = undefined
    })
    return this.#running
  }
  #running: Promise<Health> | undefined

  readonly metrics = (): Promise<string> => this.registry.metrics()

  /** For a reading that costs a call, so that polling costs no more. The devnet's calls are free, and its state jumps. */
  cached<Value>(seconds: number, read: () => Promise<Value>): () => Promise<Value> {
    return cached(this.#keep(seconds * 1000), read)
  }

  /** Looks at the gas each minute, so that the log tells of it even if nobody polls. */
  watchGas(cleanup: Cleanup): void {
    const { logger } = this.server.runtime
    cleanup.add(startLoop('gas watch', MINUTE_MS, logger, this.gas.readStatus).stop)
  }

  addCheck(check: HealthCheck): void {
    this.#checks.push(check)
  }

  addLoops(loops: Loop[]): void {
    this.addCheck(problemCheck('loops', () => problemOf(loops)))
  }

  addGauge(name: string, help: string, read: ReadNumber): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await orNaN(read))
      },
    })
  }

  /** `readAge` gives the seconds for which the queue's oldest item has been due. */
  addQueue(name: string, readAge: ReadNumber): void {
    this.#queues.set(name, readAge)
  }

  /** For the job queues whose names are `kind`, or begin with it and a hyphen. */
  addJobQueue(kind: string): void {
    this.addQueue(kind, () => jobAge(this.server.runtime.db, kind))
  }

  addFollower(read: () => Promise<FollowerStatus>): void {
    this.addCheck(problemCheck('follower', async () => (await read()).problem))
    this.addGauge(
      'recourse_follower_lag_blocks',
      'Confirmed blocks that the follower has still to read',
      async () => (await read()).lagBlocks,
    )
    this.addGauge(
      'recourse_follower_lag_seconds',
      'How far the follower is behind the chain',
      async () => (await read()).lagSeconds,
    )
    this.addGauge(
      'recourse_chain_head_age_seconds',
      "How old the RPC's newest block was when the follower last looked",
      async () => (await read()).headAgeSeconds,
    )
  }

  #keep(milliseconds: number): number {
    return this.server.deployment.chainId === anvil.id ? 0 : milliseconds
  }

  readonly #logOnceAMinute = (fields: Record<string, unknown>, message: string): void => {
    if (Date.now() - (this.#loggedAt.get(fields.check) ?? 0) < MINUTE_MS) return
    this.#loggedAt.set(fields.check, Date.now())
    this.server.runtime.logger.error(fields, message)
  }

  #addServerChecks(): void {
    const { gas, server } = this
    this.addCheck({
      name: 'database',
      failure: 'The database cannot be reached.',
      run: () => server.runtime.executeSql('select 1').then(() => undefined),
    })
    this.addCheck({
      name: 'rpc',
      failure: NO_CHAIN,
      run: () => gas.readBalance().then(() => undefined),
    })
    this.addCheck({
      name: 'gas',
      failure: NO_CHAIN,
      async run() {
        const { problem, warning } = await gas.readStatus()
        if (problem) throw new NotReadyError(problem)
        return warning
      },
    })
  }

  #addServerMetrics(): void {
    const { gas, health } = this
    const queues = this.#queues
    const registers = [this.registry]

    this.addGauge(
      'recourse_gas_balance_ether',
      'What the account has left for gas, or NaN if the RPC does not answer',
      async () => Number(formatEther(await gas.readBalance())),
    )
    new Counter({
      name: 'recourse_gas_spent_ether_total',
      help: "What has left the account's balance since this process started",
      registers,
      async collect() {
        await gas.readBalance().catch(() => {})
        this.reset()
        this.inc(Number(formatEther(gas.spent())))
      },
    })
    new Gauge({
      name: 'recourse_health_status',
      help: 'The result of each health check: 0 if it passes, 1 if it warns and 2 if it fails',
      labelNames: ['check'],
      registers,
      async collect() {
        for (const check of (await health()).checks)
          this.set({ check: check.name }, check.ok ? Number(Boolean(check.warning)) : 2)
      },
    })
    new Gauge({
      name: 'recourse_queue_age_seconds',
      help: 'How long the oldest item of a queue has been waiting',
      labelNames: ['queue'],
      registers,
      async collect() {
        await Promise.all(
          [...queues].map(async ([queue, readAge]) => this.set({ queue }, await orNaN(readAge))),
        )
      },
    })
  }
}

/** What is wrong with any of these loops. */
export function problemOf(loops: Loop[]): string | undefined {
  return loops.flatMap((loop) => loop.problem() ?? []).join(' ') || undefined
}
