import * as z from 'zod';
export declare const MAX_EVIDENCE_BYTES: number;
export declare const MAX_TEXT_LENGTH = 4000;
/** Of every server: a code for programs, and a sentence for people. */
export declare const errorSchema: z.ZodObject<{
    error: z.ZodString;
    message: z.ZodString;
}, z.core.$strip>;
export declare const infoSchema: z.ZodObject<{
    arbiter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    addressBook: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    chainId: z.ZodInt;
    tokens: z.ZodArray<z.ZodObject<{
        address: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        symbol: z.ZodString;
        decimals: z.ZodInt;
    }, z.core.$strip>>;
    relayUrl: z.ZodOptional<z.ZodString>;
    now: z.ZodInt;
}, z.core.$strip>;
export declare const signInBody: z.ZodObject<{
    message: z.ZodString;
    signature: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
}, z.core.$strip>;
export declare const sessionSchema: z.ZodObject<{
    token: z.ZodString;
    address: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    isReviewer: z.ZodBoolean;
}, z.core.$strip>;
export declare const paymentSchema: z.ZodObject<{
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    paymentInfo: z.ZodPipe<z.ZodString, z.ZodTransform<{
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
    }, string>>;
    kind: z.ZodEnum<{
        marketplace: "marketplace";
        delivery: "delivery";
        tab: "tab";
    }>;
    createdAt: z.ZodInt;
    status: z.ZodEnum<{
        split: "split";
        unfunded: "unfunded";
        open: "open";
        held: "held";
        frozen: "frozen";
        disputed: "disputed";
        resolvable: "resolvable";
        releasable: "releasable";
        refundable: "refundable";
        payoutBlocked: "payoutBlocked";
        expired: "expired";
        released: "released";
        refunded: "refunded";
    }>;
    amounts: z.ZodObject<{
        held: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        unclaimed: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
        released: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        refunded: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        conceded: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>;
    claim: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
    actions: z.ZodArray<z.ZodString>;
    nextAt: z.ZodOptional<z.ZodInt>;
    caseKey: z.ZodOptional<z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>>;
    verdict: z.ZodOptional<z.ZodObject<{
        pass: z.ZodBoolean;
        reason: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const daySchema: z.ZodObject<{
    day: z.ZodString;
    token: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    held: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    released: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    refunded: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
}, z.core.$strip>;
declare const response: z.ZodDiscriminatedUnion<[z.ZodObject<{
    kind: z.ZodLiteral<"concedePart">;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    message: z.ZodString;
}, z.core.$strict>, z.ZodObject<{
    kind: z.ZodEnum<{
        concede: "concede";
        redo: "redo";
        reject: "reject";
    }>;
    message: z.ZodString;
}, z.core.$strict>], "kind">;
/** `revision` is the request's as you read it, so that you cannot concede more than you saw. */
export declare const responseBody: z.ZodObject<{
    response: z.ZodDiscriminatedUnion<[z.ZodObject<{
        kind: z.ZodLiteral<"concedePart">;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        message: z.ZodString;
    }, z.core.$strict>, z.ZodObject<{
        kind: z.ZodEnum<{
            concede: "concede";
            redo: "redo";
            reject: "reject";
        }>;
        message: z.ZodString;
    }, z.core.$strict>], "kind">;
    revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
}, z.core.$strict>;
export declare const answerBody: z.ZodObject<{
    accept: z.ZodBoolean;
    version: z.ZodInt;
}, z.core.$strict>;
export declare const rulingBody: z.ZodObject<{
    key: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    reasons: z.ZodString;
    revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
}, z.core.$strict>;
export declare const rulingsBody: z.ZodObject<{
    rulings: z.ZodArray<z.ZodObject<{
        key: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        reasons: z.ZodString;
        revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strict>>;
}, z.core.$strict>;
export declare const rulingResultSchema: z.ZodObject<{
    error: z.ZodOptional<z.ZodString>;
    message: z.ZodOptional<z.ZodString>;
    key: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    ok: z.ZodBoolean;
}, z.core.$strip>;
export declare const noteBody: z.ZodObject<{
    message: z.ZodString;
}, z.core.$strict>;
export declare const caseStages: readonly ["merchant", "payer", "evaluating", "review", "executing", "closed"];
export declare const caseDataSchema: z.ZodObject<{
    nonce: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    claim: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
    openedAt: z.ZodInt;
    stageEndsAt: z.ZodOptional<z.ZodInt>;
    evaluateAt: z.ZodOptional<z.ZodInt>;
    response: z.ZodOptional<z.ZodObject<{
        kind: z.ZodEnum<{
            concedePart: "concedePart";
            concede: "concede";
            redo: "redo";
            reject: "reject";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        message: z.ZodString;
    }, z.core.$strip>>;
    proposal: z.ZodOptional<z.ZodObject<{
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        confidence: z.ZodNumber;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    decision: z.ZodOptional<z.ZodObject<{
        by: z.ZodEnum<{
            merchant: "merchant";
            agreement: "agreement";
            evaluator: "evaluator";
            reviewer: "reviewer";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    execution: z.ZodOptional<z.ZodObject<{
        transactionHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>>;
    outcome: z.ZodOptional<z.ZodEnum<{
        ruled: "ruled";
        silence: "silence";
        lapsed: "lapsed";
        cancelled: "cancelled";
        settled: "settled";
    }>>;
    problem: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export declare const caseSchema: z.ZodObject<{
    nonce: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    claim: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
    openedAt: z.ZodInt;
    stageEndsAt: z.ZodOptional<z.ZodInt>;
    evaluateAt: z.ZodOptional<z.ZodInt>;
    response: z.ZodOptional<z.ZodObject<{
        kind: z.ZodEnum<{
            concedePart: "concedePart";
            concede: "concede";
            redo: "redo";
            reject: "reject";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        message: z.ZodString;
    }, z.core.$strip>>;
    proposal: z.ZodOptional<z.ZodObject<{
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        confidence: z.ZodNumber;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    decision: z.ZodOptional<z.ZodObject<{
        by: z.ZodEnum<{
            merchant: "merchant";
            agreement: "agreement";
            evaluator: "evaluator";
            reviewer: "reviewer";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    execution: z.ZodOptional<z.ZodObject<{
        transactionHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>>;
    outcome: z.ZodOptional<z.ZodEnum<{
        ruled: "ruled";
        silence: "silence";
        lapsed: "lapsed";
        cancelled: "cancelled";
        settled: "settled";
    }>>;
    problem: z.ZodOptional<z.ZodString>;
    key: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    paymentInfo: z.ZodPipe<z.ZodString, z.ZodTransform<{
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
    }, string>>;
    stage: z.ZodEnum<{
        payer: "payer";
        merchant: "merchant";
        evaluating: "evaluating";
        review: "review";
        executing: "executing";
        closed: "closed";
    }>;
    deadline: z.ZodInt;
    version: z.ZodInt;
}, z.core.$strip>;
export declare const entrySchema: z.ZodObject<{
    at: z.ZodInt;
    actor: z.ZodOptional<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
    type: z.ZodEnum<{
        verdict: "verdict";
        closed: "closed";
        opened: "opened";
        note: "note";
        evidence: "evidence";
        responded: "responded";
        accepted: "accepted";
        declined: "declined";
        timedOut: "timedOut";
        proposed: "proposed";
        escalated: "escalated";
        decided: "decided";
        executed: "executed";
        published: "published";
    }>;
    kind: z.ZodOptional<z.ZodString>;
    text: z.ZodOptional<z.ZodString>;
    amount: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
    file: z.ZodOptional<z.ZodObject<{
        cid: z.ZodString;
        name: z.ZodString;
        contentType: z.ZodString;
        size: z.ZodInt;
    }, z.core.$strip>>;
    receipt: z.ZodOptional<z.ZodObject<{
        valid: z.ZodBoolean;
        status: z.ZodInt;
        bodyDigest: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    }, z.core.$strip>>;
    transactionHash: z.ZodOptional<z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>>;
}, z.core.$strip>;
export declare const caseFileSchema: z.ZodObject<{
    nonce: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    revision: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    claim: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
    openedAt: z.ZodInt;
    stageEndsAt: z.ZodOptional<z.ZodInt>;
    evaluateAt: z.ZodOptional<z.ZodInt>;
    response: z.ZodOptional<z.ZodObject<{
        kind: z.ZodEnum<{
            concedePart: "concedePart";
            concede: "concede";
            redo: "redo";
            reject: "reject";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        message: z.ZodString;
    }, z.core.$strip>>;
    proposal: z.ZodOptional<z.ZodObject<{
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        confidence: z.ZodNumber;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    decision: z.ZodOptional<z.ZodObject<{
        by: z.ZodEnum<{
            merchant: "merchant";
            agreement: "agreement";
            evaluator: "evaluator";
            reviewer: "reviewer";
        }>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        reasons: z.ZodString;
    }, z.core.$strip>>;
    execution: z.ZodOptional<z.ZodObject<{
        transactionHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        amount: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>>;
    outcome: z.ZodOptional<z.ZodEnum<{
        ruled: "ruled";
        silence: "silence";
        lapsed: "lapsed";
        cancelled: "cancelled";
        settled: "settled";
    }>>;
    problem: z.ZodOptional<z.ZodString>;
    key: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    paymentHash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
    paymentInfo: z.ZodPipe<z.ZodString, z.ZodTransform<{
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
    }, string>>;
    stage: z.ZodEnum<{
        payer: "payer";
        merchant: "merchant";
        evaluating: "evaluating";
        review: "review";
        executing: "executing";
        closed: "closed";
    }>;
    deadline: z.ZodInt;
    version: z.ZodInt;
    timeline: z.ZodArray<z.ZodObject<{
        at: z.ZodInt;
        actor: z.ZodOptional<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
        type: z.ZodEnum<{
            verdict: "verdict";
            closed: "closed";
            opened: "opened";
            note: "note";
            evidence: "evidence";
            responded: "responded";
            accepted: "accepted";
            declined: "declined";
            timedOut: "timedOut";
            proposed: "proposed";
            escalated: "escalated";
            decided: "decided";
            executed: "executed";
            published: "published";
        }>;
        kind: z.ZodOptional<z.ZodString>;
        text: z.ZodOptional<z.ZodString>;
        amount: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
        file: z.ZodOptional<z.ZodObject<{
            cid: z.ZodString;
            name: z.ZodString;
            contentType: z.ZodString;
            size: z.ZodInt;
        }, z.core.$strip>>;
        receipt: z.ZodOptional<z.ZodObject<{
            valid: z.ZodBoolean;
            status: z.ZodInt;
            bodyDigest: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
        }, z.core.$strip>>;
        transactionHash: z.ZodOptional<z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>>;
    }, z.core.$strip>>;
    amounts: z.ZodObject<{
        held: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        unclaimed: z.ZodOptional<z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>>;
        released: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        refunded: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
        conceded: z.ZodType<bigint, string, z.core.$ZodTypeInternals<bigint, string>>;
    }, z.core.$strip>;
    onChainEvidence: z.ZodArray<z.ZodObject<{
        cid: z.ZodString;
        submitter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        submittedAt: z.ZodInt;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare function listSchema<Item extends z.ZodType>(item: Item): z.ZodObject<{
    items: z.ZodArray<Item>;
}>;
export declare function pageSchema<Item extends z.ZodType>(item: Item): z.ZodObject<{
    items: z.ZodArray<Item>;
    cursor: z.ZodOptional<z.ZodString>;
}>;
export type ArbiterInfo = z.output<typeof infoSchema>;
export type ArbiterSession = z.output<typeof sessionSchema>;
export type PaymentSummary = z.output<typeof paymentSchema>;
export type DailyTotals = z.output<typeof daySchema>;
export type MerchantResponse = z.output<typeof response>;
export type Ruling = z.output<typeof rulingBody>;
export type RulingResult = z.output<typeof rulingResultSchema>;
export type Case = z.output<typeof caseSchema>;
export type CaseEntry = z.output<typeof entrySchema>;
export type CaseFile = z.output<typeof caseFileSchema>;
export declare function toWire(value: unknown): string;
export {};
