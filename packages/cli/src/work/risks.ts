import type { WorkDeployment } from '@recourse/core'
import type { Escrow } from '@recourse/core/work'
import { type Address, isAddressEqual } from 'viem'

/** Why an arbiter might not do as the oracles say. */
export function arbiterRisks(contracts: WorkDeployment, arbiter: Address): string[] {
  const is = (known: Address) => isAddressEqual(arbiter, known)
  if (is(contracts.trustedOracleArbiter)) return []
  return [
    is(contracts.allArbiter) || is(contracts.anyArbiter)
      ? `The arbiter, ${arbiter}, defers to others that the demand names, and they may be any contracts.`
      : `The arbiter, ${arbiter}, is not a known contract for oracles. It may ignore them and the tests.`,
  ]
}

/** How the sponsor could take a solution without paying for it. */
export function solverRisks(
  contracts: WorkDeployment,
  { sponsor, arbiter, panels }: Escrow,
): string[] {
  const risks = arbiterRisks(contracts, arbiter)
  if (panels.some(({ oracles }) => oracles.some((oracle) => isAddressEqual(oracle, sponsor))))
    risks.push(`The sponsor, ${sponsor}, is also an oracle, and gains by failing your solution.`)
  return risks
}
