import { type Address, type Hex } from 'viem';
import * as z from 'zod';
/** Any letter case, but mixed case is a checksum, and a wrong one means a typo. */
export declare const addressSchema: z.ZodType<Address, string>;
export declare function hexSchema(minBytes: number, maxBytes?: number): z.ZodType<Hex, Hex>;
/** A whole number as a decimal or hex string, which JSON cannot round. */
export declare function uintSchema(bits: number): z.ZodType<bigint, string>;
export declare const timeSchema: z.ZodInt;
export declare const bpsSchema: z.ZodInt;
export declare const httpUrlSchema: z.ZodURL;
/** `fetch` refuses any other, with an error that quotes the password. */
export declare const fetchUrlSchema: z.ZodURL;
/** Parses outside data, and names `what` and the field at fault when it does not fit. */
export declare function parseInput<T>(schema: z.ZodType<T>, input: unknown, what: string): T;
