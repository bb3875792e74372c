import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype';
import type { tabOperatorAbi } from '../generated/abis.js';
/** The voucher key's word that the payer owes up to `total`. `sequence` tells apart two with one total. */
export type Voucher = AbiParameterToPrimitiveType<ExtractAbiFunction<typeof tabOperatorAbi, 'closeTab'>['inputs'][2]>;
export declare const voucherType: import("../signing/flat-type.js").FlatType<Record<"total" | "sequence" | "tab", number | bigint | `0x${string}`>>;
