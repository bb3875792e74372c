import type { Address, TypedDataDefinition } from 'viem';
import * as z from 'zod';
import { type DeliveryReceipt } from '../x402/receipt.js';
export declare const contextSchema: z.ZodObject<{
    contentType: z.ZodString;
    contentEncoding: z.ZodString;
    resource: z.ZodString;
    orderTerms: z.ZodString;
}, z.core.$strip>;
/** What a merchant posts to an arbiter's `/verify`. */
export declare const submissionSchema: z.ZodObject<{
    responseBody: z.ZodBase64;
    transaction: z.ZodString;
    paymentPayload: z.ZodObject<{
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
    receipt: z.ZodType<DeliveryReceipt, unknown, z.core.$ZodTypeInternals<DeliveryReceipt, unknown>>;
    context: z.ZodObject<{
        contentType: z.ZodString;
        contentEncoding: z.ZodString;
        resource: z.ZodString;
        orderTerms: z.ZodString;
    }, z.core.$strip>;
    signer: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    signature: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
}, z.core.$strip>;
export type Submission = z.output<typeof submissionSchema>;
/** The payer has the receipt too. Without this second signature, they could submit it first with a context that fails. */
export declare function submissionTypedData({ paymentHash, status, bodyDigest }: DeliveryReceipt, context: Submission['context'], chainId: number, operator: Address): TypedDataDefinition;
