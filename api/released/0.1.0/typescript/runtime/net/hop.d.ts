import { type IncomingMessage } from 'node:http';
import { RecourseError } from '@recourse/core';
import { type AllowPrivateHosts } from './guard.js';
export type Hop = {
    method?: string | undefined;
    headers?: Record<string, string> | undefined;
    body?: Uint8Array | string | undefined;
    signal?: AbortSignal | undefined;
};
/** The host gave no usable answer: it is unreachable or slow, or it sent too much. */
export declare class FetchFailedError extends RecourseError {
    name: string;
}
export declare function fetchFailed({ origin }: URL, cause: unknown, fault?: string): FetchFailedError;
export declare function send(url: URL, { method, headers, body, signal }: Hop, allowPrivateHosts: AllowPrivateHosts | undefined): Promise<IncomingMessage>;
/** A look-up cannot be cancelled, only abandoned. */
export declare function unlessAborted<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result>;
export declare function headersOf({ headersDistinct }: IncomingMessage): Headers;
