import type { Address, Client } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type Unwatch, type WatchParameters } from '../../chain/follow.js';
import { type FundedPayment, type Parties } from '../../payment/lookup.js';
export type WatchPaymentsParameters = DeploymentParameter & WatchParameters & Parties & {
    operatorAddress: Address;
    onPayment: (payment: FundedPayment) => unknown;
};
/**
 * Reports each payment that an operator takes, in order.
 *
 * @example
 * const unwatch = watchPayments(client, { operatorAddress, receiver, onPayment: console.log })
 */
export declare function watchPayments(client: Client, parameters: WatchPaymentsParameters): Unwatch;
