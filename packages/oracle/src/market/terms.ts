import type { Escrow, Panel } from '@recourse/core/work'
import type { Address } from 'viem'

/** Which jobs a seller takes. */
export type SellerTerms = {
  /** The oracles that the seller trusts. A buyer picks the oracles, and could pick one that never passes anything. */
  oracles: readonly Address[]
  token: Address
  minReward: bigint
  maxBond: bigint
  minVerdictSeconds: number
  trustedOracleArbiter: Address
}

/** The job's query and its panel, or why the seller should not touch it. */
export function checkJobTerms(
  escrow: Escrow,
  terms: SellerTerms,
): { query: string; panel: Panel } | { refusal: string } {
  const { task, panels, token, amount, bond } = escrow
  const [panel] = panels
  if (task?.kind !== 'job' || !panel) return { refusal: 'It is not a job.' }
  if (escrow.arbiter !== terms.trustedOracleArbiter)
    return { refusal: `Its arbiter is ${escrow.arbiter}, which is not the oracles' own.` }

  // The trusted ones must be able to pass it alone, and the others must not be able to pass a rival.
  const trusted = panel.oracles.filter((oracle) => terms.oracles.includes(oracle)).length
  if (trusted < panel.quorum || panel.oracles.length - trusted >= panel.quorum)
    return { refusal: `Too few of its oracles are trusted: ${panel.oracles.join(', ')}.` }
  if (token !== terms.token) return { refusal: `It pays in ${token}, not in ${terms.token}.` }
  if (amount < terms.minReward)
    return { refusal: `It pays ${amount} units, and the least is ${terms.minReward}.` }
  if (bond > terms.maxBond)
    return { refusal: `It asks for a bond of ${bond} units, and the most is ${terms.maxBond}.` }
  return { query: task.query, panel }
}
