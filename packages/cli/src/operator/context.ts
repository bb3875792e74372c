import { type Deployment, getTerms, type OperatorKind, type OperatorTerms } from '@recourse/core'
import { hasCode } from '@recourse/core/internal/chain'
import { computeOperatorAddress } from '@recourse/core/internal/payment'
import type { Address, Client } from 'viem'
import type { Environment } from '../environment.js'

export type Operator = { kind: OperatorKind; operatorAddress: Address; isDeployed: boolean }

/** An operator's terms, and the operators that a paywall on it uses: itself, and a marketplace's tab operator. */
export type OperatorPair = { terms: OperatorTerms; operators: Operator[] }

/** The operator that a command is about. */
export type OperatorContext = OperatorPair & { environment: Environment; deployment: Deployment }

export async function readOperatorPair(
  client: Client,
  deployment: Deployment,
  operatorAddress: Address,
): Promise<OperatorPair> {
  const terms = await getTerms(client, { operatorAddress, deployment })
  const operators: Operator[] = [{ kind: terms.kind, operatorAddress, isDeployed: true }]
  if (terms.kind === 'marketplace') {
    const tab = await computeOperatorAddress(client, { deployment }, 'tab', terms)
    operators.push({ kind: 'tab', operatorAddress: tab, isDeployed: await hasCode(client, tab) })
  }
  return { terms, operators }
}

export function labelOf({ kind, operatorAddress }: Operator): string {
  return `${kind} operator ${operatorAddress}`
}
