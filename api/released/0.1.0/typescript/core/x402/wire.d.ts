import * as z from 'zod';
/** The envelope of any x402 version 2 offer. Each scheme reads the fields that are its own. */
export declare const requirementsSchema: z.ZodObject<{
    scheme: z.ZodString;
    network: z.ZodTemplateLiteral<`${string}:${string}`>;
    asset: z.ZodString;
    amount: z.ZodString;
    payTo: z.ZodString;
    maxTimeoutSeconds: z.ZodNumber;
    extra: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>;
export declare const paymentPayloadSchema: z.ZodObject<{
    x402Version: z.ZodLiteral<2>;
    resource: z.ZodOptional<z.ZodObject<{
        url: z.ZodString;
    }, z.core.$loose>>;
    accepted: z.ZodObject<{
        scheme: z.ZodString;
        network: z.ZodTemplateLiteral<`${string}:${string}`>;
        asset: z.ZodString;
        amount: z.ZodString;
        payTo: z.ZodString;
        maxTimeoutSeconds: z.ZodNumber;
        extra: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    }, z.core.$strip>;
    payload: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    extensions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>;
