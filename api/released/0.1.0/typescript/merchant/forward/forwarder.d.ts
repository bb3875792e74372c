import { RecourseError } from '@recourse/core';
import { type Submission } from '@recourse/core/internal';
import type { AfterSettleHook } from '@x402/core/server';
import { type LocalAccount } from 'viem';
export type ForwardOptions = {
    /** The merchant or its delegate. A paywall uses its own key if there is none. */
    signer?: LocalAccount | undefined;
    /** Told of each attempt that fails. Default: `console.error`, or a paywall's logger. */
    onError?: ((error: Error) => void) | undefined;
};
/** A hook for upstream's `onAfterSettle`, and a value for a paywall's `forward`. */
export type Forwarder = AfterSettleHook & ForwardOptions & {
    url: string;
};
export type Delivery = Omit<Submission, 'responseBody' | 'signer' | 'signature'> & {
    body: Uint8Array;
};
/** The arbiter has refused it, and will again. */
export declare class SubmissionRefusedError extends RecourseError {
    name: string;
}
/**
 * Sends each paid response to the arbiter of a delivery operator, without delaying it. A paywall retries from its
 * database. As a hook on upstream's resource server it tries five times, from memory.
 *
 * @example
 * resourceServer.onAfterSettle(forwardToArbiter('https://arbiter.example', { signer }))
 */
export declare function forwardToArbiter(arbiterUrl: string, options?: ForwardOptions): Forwarder;
export declare function submit(url: string, signer: LocalAccount, { body, ...delivery }: Delivery): Promise<void>;
export declare function describeBody(headers: Headers): {
    contentType: string;
    contentEncoding: string;
};
