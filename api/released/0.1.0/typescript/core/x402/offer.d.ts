import * as z from 'zod';
export declare const SCHEME = "auth-capture";
export declare const priceSchema: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
export declare const offerSchema: z.ZodObject<{
    scheme: z.ZodLiteral<"auth-capture">;
    network: z.ZodString;
    asset: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    payTo: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    maxTimeoutSeconds: z.ZodInt;
    extra: z.ZodObject<{
        operatorType: z.ZodLiteral<"custom">;
        paymentFlow: z.ZodOptional<z.ZodLiteral<"escrow">>;
        captureAuthorizer: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        captureDeadline: z.ZodInt;
        refundDeadline: z.ZodInt;
        feeRecipient: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        minFeeBps: z.ZodInt;
        maxFeeBps: z.ZodInt;
        receiverAuthorizer: z.ZodDefault<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
        policy: z.ZodOptional<z.ZodLiteral<"0x0000000000000000000000000000000000000000">>;
        authCaptureEscrow: z.ZodDefault<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
        assetTransferMethod: z.ZodDefault<z.ZodEnum<{
            eip3009: "eip3009";
            permit2: "permit2";
        }>>;
        name: z.ZodString;
        version: z.ZodString;
        relayUrl: z.ZodOptional<z.ZodURL>;
        arbiterUrl: z.ZodOptional<z.ZodURL>;
    }, z.core.$strip>;
}, z.core.$strip>;
/** x402 payment requirements for the `auth-capture` scheme on an operator contract. */
export type Offer = z.output<typeof offerSchema>;
export declare function parseOffer(requirements: unknown): Offer;
export declare function networkOf(chainId: number): `eip155:${number}`;
