import * as z from 'zod';
export declare const VERSION = 1;
declare const reserved: z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"reserved">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    scheme: z.ZodEnum<{
        exact: "exact";
        refund: "refund";
        tab: "tab";
        "auth-capture": "auth-capture";
        mpp: "mpp";
        transfer: "transfer";
    }>;
    amount: z.ZodString;
    receiver: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    url: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    chainId: z.ZodInt;
    payer: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    token: z.ZodObject<{
        address: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        decimals: z.ZodInt;
        name: z.ZodString;
        version: z.ZodString;
    }, z.core.$strip>;
    limits: z.ZodObject<{
        perDay: z.ZodOptional<z.ZodString>;
        cooldownSeconds: z.ZodNumber;
    }, z.core.$strip>;
    escrow: z.ZodOptional<z.ZodObject<{
        paymentInfo: z.ZodString;
        relayUrl: z.ZodOptional<z.ZodString>;
        arbiterUrl: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    transfer: z.ZodOptional<z.ZodObject<{
        nonce: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        validBefore: z.ZodInt;
    }, z.core.$strip>>;
    ref: z.ZodString;
}, z.core.$strip>;
declare const lineSchema: z.ZodDiscriminatedUnion<[z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"reserved">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    scheme: z.ZodEnum<{
        exact: "exact";
        refund: "refund";
        tab: "tab";
        "auth-capture": "auth-capture";
        mpp: "mpp";
        transfer: "transfer";
    }>;
    amount: z.ZodString;
    receiver: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    url: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    chainId: z.ZodInt;
    payer: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    token: z.ZodObject<{
        address: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        decimals: z.ZodInt;
        name: z.ZodString;
        version: z.ZodString;
    }, z.core.$strip>;
    limits: z.ZodObject<{
        perDay: z.ZodOptional<z.ZodString>;
        cooldownSeconds: z.ZodNumber;
    }, z.core.$strip>;
    escrow: z.ZodOptional<z.ZodObject<{
        paymentInfo: z.ZodString;
        relayUrl: z.ZodOptional<z.ZodString>;
        arbiterUrl: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    transfer: z.ZodOptional<z.ZodObject<{
        nonce: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        validBefore: z.ZodInt;
    }, z.core.$strip>>;
    ref: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"answered">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    status: z.ZodInt;
    receipt: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"checked">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    status: z.ZodString;
    spent: z.ZodString;
    closedAt: z.ZodOptional<z.ZodISODateTime>;
}, z.core.$strip>, z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"refund_requested">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    amount: z.ZodString;
    reason: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"confirmed">;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
}, z.core.$strip>, z.ZodObject<{
    v: z.ZodLiteral<1>;
    at: z.ZodISODateTime;
    event: z.ZodLiteral<"refused">;
    url: z.ZodOptional<z.ZodString>;
    reasons: z.ZodArray<z.ZodString>;
}, z.core.$strip>], "event">;
export type Line = z.output<typeof lineSchema>;
export type Reserved = z.output<typeof reserved>;
type Unstamped<Stamped> = Stamped extends Line ? Omit<Stamped, 'v' | 'at' | 'ref'> : never;
export type Reservation = Unstamped<Reserved>;
export type Note = Unstamped<Exclude<Line, Reserved>>;
/** It refuses a line that could not be read back, since that would stop every reader for good. */
export declare function formatLine(line: Line): string;
/** Nothing for a line that was torn by a crash or a full disk: its writer never acted on it. */
export declare function parseLine(text: string, place: string): Line | undefined;
export {};
