import { bindMethods } from './bind.js'
import { createRoleContext, type RoleClientConfig } from './config.js'
import type { RoleMethods } from './methods.js'

type MethodGroup = keyof RoleMethods

/** The names of the methods that a role has beyond those that every role has. */
export type RoleGrants = { readonly [group in MethodGroup]?: readonly (keyof RoleMethods[group])[] }

const everyRole = {
  payment: [
    'authorize',
    'release',
    'releaseMany',
    'refundUnapproved',
    'retryPayout',
    'expire',
    'getAmounts',
    'getState',
  ],
  escrow: ['getAuthorizationTime', 'getReleaseTime', 'isDuringEscrowPeriod'],
  refund: ['resolve', 'has', 'get', 'getStatus', 'getByKey'],
  evidence: ['submit', 'count', 'getBatch'],
  freeze: ['isFrozen'],
  tab: ['returnDeposit'],
  operator: ['getTerms', 'getAccruedFees', 'getAccumulatedProtocolFees', 'distributeFees'],
  query: ['getPayment', 'getPayerPayments', 'getReceiverPayments'],
  watch: ['payments', 'requests', 'events'],
} as const satisfies Required<RoleGrants>

type Granted<grants extends RoleGrants, group extends MethodGroup> =
  grants extends Record<group, readonly (infer name)[]> ? name : never

export type RoleClient<grants extends RoleGrants> = {
  [group in MethodGroup]: Pick<
    RoleMethods[group],
    (Granted<typeof everyRole, group> | Granted<grants, group>) & keyof RoleMethods[group]
  >
}

/** One list of names decides both a role's type and what its object holds, so the two cannot drift apart. */
export function createRoleClient<const grants extends RoleGrants>(
  config: RoleClientConfig,
  grants: grants,
): RoleClient<grants>
export function createRoleClient(config: RoleClientConfig, grants: RoleGrants): object {
  const lists: Partial<Record<string, readonly string[]>>[] = [everyRole, grants]
  const groups = Object.entries(bindMethods(createRoleContext(config))).map(([group, methods]) => {
    const granted = Object.entries(methods).filter(([name]) =>
      lists.some((list) => list[group]?.includes(name)),
    )
    return [group, Object.fromEntries(granted)]
  })
  return Object.fromEntries(groups)
}
