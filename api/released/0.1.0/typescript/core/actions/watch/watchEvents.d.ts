import { type Address, type Client, type ParseEventLogsReturnType } from 'viem';
import { type Unwatch, type WatchParameters } from '../../chain/follow.js';
import { tabOperatorAbi as abi } from '../../generated/abis.js';
/** Any event of an operator; a tab operator has them all. `eventName` narrows the type of `args`. */
export type OperatorEvent = ParseEventLogsReturnType<typeof abi, undefined, true>[number];
export type WatchEventsParameters = WatchParameters & {
    operatorAddress: Address;
    onEvent: (event: OperatorEvent) => unknown;
};
/**
 * Reports every event of an operator, in order.
 *
 * @example
 * const unwatch = watchEvents(client, {
 *   operatorAddress,
 *   onEvent: (event) => event.eventName === 'Released' && console.log(event.args.amount),
 * })
 */
export declare function watchEvents(client: Client, parameters: WatchEventsParameters): Unwatch;
