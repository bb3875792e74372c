import type { IncomingMessage, ServerResponse } from 'node:http';
type ParsedRequest = IncomingMessage & {
    protocol: string;
    originalUrl: string;
    body?: unknown;
};
/**
 * Give it to a body parser that runs before the paywall, so that receipts name the bytes that the payer sent.
 *
 * @example
 * app.use(express.json({ verify: keepRawBody }))
 */
export declare function keepRawBody(req: IncomingMessage, _res: ServerResponse, bytes: Uint8Array): void;
/** The body is read only if the paywall asks for it, and is still there for a parser that runs later. */
export declare function toWebRequest(req: ParsedRequest, signal: AbortSignal, maxBytes: number): Request;
/**
 * Aborts if the payer ends the connection. A handler ends it through `res.destroy`, and Express by destroying the
 * socket with no error; whatever a payer does to a socket ends it or gives it one.
 */
export declare function watchHangUp({ socket }: IncomingMessage, res: ServerResponse): AbortSignal;
export {};
