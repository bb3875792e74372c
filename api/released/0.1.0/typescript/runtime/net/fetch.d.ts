import { type AllowPrivateHosts } from './guard.js';
export type GuardedRequest = {
    method?: 'GET' | 'PUT' | undefined;
    headers?: Record<string, string> | undefined;
    body?: Uint8Array | string | undefined;
    signal?: AbortSignal | undefined;
};
export type GuardedFetchOptions = {
    allowPrivateHosts?: AllowPrivateHosts | undefined;
    /** The longest response body. Nothing is decompressed. */
    maxBytes: number;
    /** For the whole exchange, with its look-ups, redirects and body. */
    timeoutMs: number;
};
export type GuardedResponse = {
    status: number;
    headers: Headers;
    body: Uint8Array;
};
/**
 * Fetches a URL that a stranger chose. Each hop of a redirect is guarded like the first, and the
 * caller's headers go only to the first origin. A PUT follows only 307 and 308.
 */
export declare function guardedFetch(url: string | URL, init: GuardedRequest, options: GuardedFetchOptions): Promise<GuardedResponse>;
