import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype';
import * as z from 'zod';
import type { authCaptureEscrowAbi } from '../generated/abis.js';
/** Everything that the payer signed. `receiver` is the merchant. */
export type PaymentInfo = AbiParameterToPrimitiveType<ExtractAbiFunction<typeof authCaptureEscrowAbi, 'getHash'>['inputs'][0]>;
export declare const paymentInfoSchema: z.ZodType<PaymentInfo>;
/** JSON text, with `maxAmount` and `salt` as decimal strings. */
export declare function serializePaymentInfo(paymentInfo: PaymentInfo): string;
/** Reads what `serializePaymentInfo` wrote, as text or already parsed. */
export declare function parsePaymentInfo(input: unknown): PaymentInfo;
