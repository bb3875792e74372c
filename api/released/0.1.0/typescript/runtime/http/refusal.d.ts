import { RecourseError } from '@recourse/core';
import type { Logger } from '../logger.js';
/** Why a request is not served. Every server answers with `{ error, message }`: a code for programs, and a sentence. */
export declare class Refusal extends RecourseError {
    readonly status: 400 | 401 | 403 | 404 | 409 | 410 | 413 | 429 | 431 | 500 | 503 | 504;
    readonly reason: string;
    private readonly fields;
    name: string;
    constructor(status: 400 | 401 | 403 | 404 | 409 | 410 | 413 | 429 | 431 | 500 | 503 | 504, reason: string, message: string, fields?: Record<string, unknown>);
    toResponse(): Response;
}
export declare function bodyTooLarge(maxBytes: number): Refusal;
/** The refusal that an error amounts to, if it is the caller's to read. */
export declare function refusalOf(cause: unknown): Refusal | undefined;
/** The answer to any error. The message of a fault of our own mostly stays in the log, since it may name a host or quote it. */
export declare function answerError(cause: unknown, logger: Logger): Response;
