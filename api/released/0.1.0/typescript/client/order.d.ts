import { type Expectation } from './refund/expect.js';
import type { EscrowRequestInit } from './response.js';
/** A request that can be sent any number of times. Making and cloning a `Request` costs more than a voucher does. */
export type Order = {
    url: URL;
    /** The URL for logs, without the query, which can hold a secret. */
    resource: string;
    method: string;
    body: Uint8Array<ArrayBuffer> | undefined;
    headers: HeadersInit | undefined;
    signal: AbortSignal | null | undefined;
    expect: Expectation | undefined;
    /** What the caller gave, for its other settings. */
    given: [input: string | Request, init: RequestInit | undefined];
};
export type Credential = [header: string, value: string];
/** A paid request may be sent twice, so a stream or a form has to be held as bytes. */
export declare function toOrder(input: string | URL | Request, init?: EscrowRequestInit): Promise<Order>;
