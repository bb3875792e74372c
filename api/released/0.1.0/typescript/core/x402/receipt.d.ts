import { type Address, type Client, type Hash, type Hex, type TypedDataDefinition } from 'viem';
import * as z from 'zod';
import { RecourseError } from '../errors/base.js';
import type { PaymentInfo } from '../payment/info.js';
import type { PaymentParameters } from '../signing/perform.js';
export declare const RECEIPT_HEADER = "Delivery-Receipt";
/** The merchant's signed word on what it answered to a paid request. */
export type DeliveryReceipt = {
    paymentHash: Hash;
    requestDigest: Hash;
    status: number;
    /** SHA-256 of the body. It is zero on a stream, whose headers leave before its end is known. */
    bodyDigest: Hash;
    /** SHA-256 of the order's terms in UTF-8, or zero if it has none. */
    termsHash: Hash;
    signer: Address;
    signature: Hex;
};
export type DigestedRequest = {
    method: string;
    url: string;
    body?: Uint8Array | string | undefined;
};
export type VerifyReceiptParameters = PaymentParameters & {
    receipt: DeliveryReceipt;
    /** Each of these that you give must be the one that the receipt names. */
    request?: DigestedRequest | undefined;
    status?: number | undefined;
    body?: Uint8Array | string | undefined;
    orderTerms?: string | undefined;
};
export declare class InvalidReceiptError extends RecourseError {
    name: string;
}
export declare const receiptSchema: z.ZodType<DeliveryReceipt>;
export declare function sha256Of(content: Uint8Array | string): Promise<Hash>;
/** What `requestDigest` is the SHA-256 of. It leaves out the origin, which a proxy may rewrite. */
export declare function requestLine(method: string, url: string | URL, bodyDigest: Hash): string;
export declare const receiptType: import("../signing/flat-type.js").FlatType<Record<"status" | "paymentHash" | "bodyDigest" | "requestDigest" | "termsHash", number | bigint | `0x${string}`>>;
/** The value of the `Delivery-Receipt` header: JSON in base64. */
export declare function serializeReceipt(receipt: DeliveryReceipt): string;
export declare function parseReceipt(header: string): DeliveryReceipt;
/**
 * Throws `InvalidReceiptError` unless the payment's merchant, or one who is now its delegate, signed this receipt.
 *
 * @example
 * await verifyReceipt(publicClient, { receipt, paymentInfo, body })
 */
export declare function verifyReceipt(client: Client, parameters: VerifyReceiptParameters): Promise<void>;
export declare function requireMerchantSignature(client: Client, { operator, receiver }: PaymentInfo, signed: TypedDataDefinition & {
    signature: Hex;
}, signer: Address): Promise<void>;
