import * as z from 'zod';
export declare const PAYMENT_KEY = "x402/payment";
export declare const SETTLEMENT_KEY = "x402/payment-response";
/** What HTTP says in a status and in headers, and x402's wire format has no place for. */
export declare const DELIVERY_KEY = "recourse/delivery";
export declare const PROTOCOL = "mcp:";
export declare const MAX_RESULT_BYTES: number;
export declare const deliverySchema: z.ZodObject<{
    status: z.ZodUnion<readonly [z.ZodLiteral<200 | 204>, z.ZodInt]>;
    refusal: z.ZodOptional<z.ZodBoolean>;
    receipt: z.ZodOptional<z.ZodBase64>;
    refund: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type Delivery = z.output<typeof deliverySchema>;
type Result = {
    _meta?: Record<string, unknown> | undefined;
};
export declare function urlOf(host: string, name: string): string;
/** The body of the POST that a call stands for. */
export declare function callBody(name: string, args?: Record<string, unknown>): string;
/** The body of the response that a result stands for: all of it but what the paywall adds. */
export declare function resultBody({ _meta, ...result }: Result): string;
export {};
