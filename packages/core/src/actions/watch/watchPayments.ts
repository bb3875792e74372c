import type { Address, Client } from 'viem'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { followLogs, type Unwatch, type WatchParameters } from '../../chain/follow.js'
import {
  type FundedPayment,
  openedFilter,
  type Parties,
  paymentOfOpenedLog,
} from '../../payment/lookup.js'

export type WatchPaymentsParameters = DeploymentParameter &
  WatchParameters &
  Parties & { operatorAddress: Address; onPayment: (payment: FundedPayment) => unknown }

/**
 * Reports each payment that an operator takes, in order.
 *
 * @example
 * const unwatch = watchPayments(client, { operatorAddress, receiver, onPayment: console.log })
 */
export function watchPayments(client: Client, parameters: WatchPaymentsParameters): Unwatch {
  const deployment = deploymentOf(client, parameters)
  const filter = openedFilter(parameters.operatorAddress, parameters)
  return followLogs(
    client,
    parameters,
    filter,
    (log) => paymentOfOpenedLog(client, deployment, log),
    parameters.onPayment,
  )
}
