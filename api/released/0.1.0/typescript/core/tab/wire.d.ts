import * as z from 'zod';
export declare const TAB_SCHEME = "tab";
declare const tabOfferSchema: z.ZodObject<{
    network: z.ZodString;
    asset: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    payTo: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    maxTimeoutSeconds: z.ZodInt;
    scheme: z.ZodLiteral<"tab">;
    extra: z.ZodObject<{
        name: z.ZodString;
        version: z.ZodString;
        relayUrl: z.ZodOptional<z.ZodURL>;
        authCaptureEscrow: z.ZodDefault<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
        assetTransferMethod: z.ZodDefault<z.ZodEnum<{
            eip3009: "eip3009";
            permit2: "permit2";
        }>>;
        arbiterUrl: z.ZodOptional<z.ZodURL>;
        operator: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        maxDurationSeconds: z.ZodInt;
        closeWindowSeconds: z.ZodInt;
        captureWindowSeconds: z.ZodInt;
        refundWindowSeconds: z.ZodInt;
    }, z.core.$strip>;
}, z.core.$strip>;
/** `amount` is the price of one request. */
export type TabOffer = z.output<typeof tabOfferSchema>;
export declare function parseTabOffer(requirements: unknown): TabOffer;
/** The sequence of a voucher that buys nothing, and asks the merchant to close the tab. */
export declare const CLOSING_SEQUENCE = 0n;
export declare const tabPayloadSchema: z.ZodObject<{
    tab: z.ZodPipe<z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>, z.ZodTransform<`0x${string}`, `0x${string}`>>;
    deposit: z.ZodOptional<z.ZodObject<{
        paymentInfo: z.ZodType<{
            operator: `0x${string}`;
            payer: `0x${string}`;
            receiver: `0x${string}`;
            token: `0x${string}`;
            maxAmount: bigint;
            preApprovalExpiry: number;
            authorizationExpiry: number;
            refundExpiry: number;
            minFeeBps: number;
            maxFeeBps: number;
            feeReceiver: `0x${string}`;
            salt: bigint;
        }, unknown, z.core.$ZodTypeInternals<{
            operator: `0x${string}`;
            payer: `0x${string}`;
            receiver: `0x${string}`;
            token: `0x${string}`;
            maxAmount: bigint;
            preApprovalExpiry: number;
            authorizationExpiry: number;
            refundExpiry: number;
            minFeeBps: number;
            maxFeeBps: number;
            feeReceiver: `0x${string}`;
            salt: bigint;
        }, unknown>>;
        signature: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    }, z.core.$strip>>;
    voucher: z.ZodOptional<z.ZodObject<{
        total: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        sequence: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        signature: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    }, z.core.$strip>>;
    settlement: z.ZodOptional<z.ZodObject<{
        limit: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        salt: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        deadline: z.ZodInt;
        signature: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type TabPayload = z.output<typeof tabPayloadSchema>;
/** JSON has no bigint, so each goes as a decimal string. */
export declare function writeTabPayload(payload: TabPayload): Record<string, unknown>;
/** What a merchant's `PAYMENT-RESPONSE` says of a request that it took on a tab. */
export declare const chargeSchema: z.ZodObject<{
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    extra: z.ZodObject<{
        credited: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>;
}, z.core.$strip>;
/** The `error` of a 402 that refuses a tab's payload. */
export declare const TabRefusal: {
    /** It is unknown, or takes no more vouchers. */
    readonly closed: "invalid_tab_closed";
    readonly price: "invalid_tab_price";
    readonly signature: "invalid_tab_signature";
    readonly total: "invalid_tab_total";
    readonly deposit: "invalid_tab_deposit";
};
export {};
