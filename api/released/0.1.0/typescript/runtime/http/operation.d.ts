import type { HonoRequest } from 'hono';
import * as z from 'zod';
/** One description gives a route its checks, its types and its part of the OpenAPI document. */
export type Operation<Parameters extends z.ZodObject = z.ZodObject, Body = unknown, Result = unknown> = {
    method: 'get' | 'post' | 'delete';
    path: string;
    summary: string;
    /** The path's and the query's, together. */
    parameters: Parameters;
    body: z.ZodType<Body>;
    result: z.ZodType<Result>;
};
export type OperationInput<Parameters extends z.ZodObject, Body> = {
    parameters: z.output<Parameters>;
    body: Body;
};
/** A body or a result that is not JSON. */
export declare const bytes: z.ZodInstanceOf<Uint8Array<ArrayBuffer>>;
/** A result that is not JSON. */
export declare const plainText: z.ZodString;
export declare const none: z.ZodObject<{}, z.core.$strip>;
/** A hash in a path, in either case. The database holds it in lower case. */
export declare const hashParameter: z.ZodPipe<z.ZodString, z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>>;
export declare function readInput<Parameters extends z.ZodObject, Body>({ parameters, body }: Operation<Parameters, Body>, request: HonoRequest<string>): Promise<OperationInput<Parameters, Body>>;
export declare function bearerOf(request: HonoRequest): string;
