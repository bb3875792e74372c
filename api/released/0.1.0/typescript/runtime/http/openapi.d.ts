import type { Hono } from 'hono';
import { type Operation } from './operation.js';
/** `token` says whether it takes a bearer token. An optional one is needed only if the server is set up so. */
export type DocumentedOperation = Operation & {
    token: keyof typeof security;
};
declare const security: {
    none: never[];
    optional: ({
        bearer?: undefined;
    } | {
        bearer: never[];
    })[];
    required: {
        bearer: never[];
    }[];
};
/** Describes the operations at `/openapi.json`, and points there whoever asks for another. */
export declare function serveOpenApi(app: Hono, title: string, operations: DocumentedOperation[]): void;
export {};
