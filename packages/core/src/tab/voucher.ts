import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype'
import type { tabOperatorAbi } from '../generated/abis.js'
import { flatType } from '../signing/flat-type.js'

/** The voucher key's word that the payer owes up to `total`. `sequence` tells apart two with one total. */
export type Voucher = AbiParameterToPrimitiveType<
  ExtractAbiFunction<typeof tabOperatorAbi, 'closeTab'>['inputs'][2]
>

export const voucherType = flatType('Voucher', [
  { name: 'tab', type: 'bytes32' },
  { name: 'total', type: 'uint256' },
  { name: 'sequence', type: 'uint256' },
])
