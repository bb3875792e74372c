import { type Client, type Hash } from 'viem';
import { type Call } from '../chain/send.js';
/** Gets a call that carries its own signature onto the chain, at someone else's expense. */
export type Relay = (call: Call) => Promise<Hash>;
type Fetch = (url: string, init: RequestInit) => Promise<Response>;
/** An operator skips a failed item only if that item had its whole allowance of a million gas. */
export declare const BATCH_HEADROOM = 1030000n;
/** The gas to send with a call to an operator. It throws the operator's error if the call would fail. */
export declare function estimateOperatorCall(client: Client, call: Call): Promise<bigint>;
/**
 * A relay that pays for gas from another account. It sends whatever it is handed, so use it only
 * for calls that your own code makes.
 *
 * @example
 * const payer = createPayerClient({ ...connection, relay: relayThrough(sponsorWalletClient) })
 */
export declare function relayThrough(walletClient: Client): Relay;
/**
 * A relay behind a facilitator's `/relay` route.
 *
 * @example
 * const payer = createPayerClient({ ...connection, relay: relayAt('http://127.0.0.1:8546/relay') })
 */
export declare function relayAt(url: string, options?: {
    fetch?: Fetch | undefined;
}): Relay;
export {};
