import type { Context, MiddlewareHandler } from 'hono';
export declare function clientOf(c: Context, trustProxy: boolean): string;
/** Hono's own `bodyLimit` fails on a body of no stated length, unless the Node adapter may replace the global `Request`. */
export declare function sizeLimit(maxBytes: number): MiddlewareHandler;
export declare function rateLimit(points: number, duration: number, unit: string, keyOf: (c: Context) => string, countRefused?: boolean): MiddlewareHandler;
