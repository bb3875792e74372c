import { type Token } from '@recourse/core';
import type { Address } from 'viem';
import * as z from 'zod';
import { type Merchant } from '../merchant.js';
export declare const DEFAULT_MAX_REQUEST_BYTES: number;
/** It gets a copy of the request, so it may read the body. */
export type OfRequest<T> = (request: Request) => T | Promise<T>;
declare const routeSchema: z.ZodObject<{
    price: z.ZodCustom<string | OfRequest<string>, string | OfRequest<string>>;
    receiver: z.ZodOptional<z.ZodCustom<`0x${string}` | OfRequest<`0x${string}`>, `0x${string}` | OfRequest<`0x${string}`>>>;
    orderTerms: z.ZodOptional<z.ZodCustom<string | OfRequest<string>, string | OfRequest<string>>>;
    grant: z.ZodOptional<z.ZodCustom<OfRequest<boolean>, OfRequest<boolean>>>;
    description: z.ZodOptional<z.ZodString>;
    mimeType: z.ZodOptional<z.ZodString>;
    transferMethods: z.ZodDefault<z.ZodArray<z.ZodEnum<{
        eip3009: "eip3009";
        permit2: "permit2";
    }>>>;
    exact: z.ZodDefault<z.ZodBoolean>;
    mpp: z.ZodDefault<z.ZodBoolean>;
    tab: z.ZodDefault<z.ZodBoolean>;
    extensions: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    maxRequestBytes: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;
export type Route = z.input<typeof routeSchema>;
export type ParsedRoute = z.output<typeof routeSchema>;
/** What one request costs, and who is paid. */
export type Quote = {
    amount: bigint;
    receiver: Address;
    orderTerms: string | undefined;
};
export declare function parseRoute(input: Route, token: Token): ParsedRoute;
export declare function readsRequest({ price, receiver, orderTerms, grant }: ParsedRoute): boolean;
/** The quoter throws for a receiver whose payments this key could not refund. */
export declare function createQuoter(merchant: Merchant): (route: ParsedRoute, request: Request) => Promise<Quote>;
export {};
