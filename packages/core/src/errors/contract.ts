import { ExecutionRevertedError, type Hex, isHex } from 'viem'
import { RecourseError } from './base.js'
import { explain } from './explain.js'
import { decodeRevert, type Revert } from './revert.js'

/** A contract refused. Its `name` is the contract's error with `Error` added. */
export class ContractError extends RecourseError {
  readonly revert: Revert
  readonly data: Hex

  constructor(data: Hex, { now, cause }: { now?: number | undefined; cause?: unknown } = {}) {
    const revert = decodeRevert(data)
    const [shortMessage, details] = explain(revert, now)
    super(shortMessage, { details, cause })
    this.name = revert.errorName === 'Error' ? 'RevertError' : `${revert.errorName}Error`
    this.revert = revert
    this.data = data
  }
}

/**
 * @example
 * if (isContractError(error, 'EscrowPeriodActive')) {
 *   const [paymentHash, endsAt] = error.revert.args
 * }
 */
export function isContractError<name extends Revert['errorName']>(
  error: unknown,
  errorName: name,
): error is ContractError & { revert: Extract<Revert, { errorName: name }> } {
  return error instanceof ContractError && error.revert.errorName === errorName
}

/** The revert data in an error of viem's, or nothing if the call failed for another reason. */
export function findRevertData(error: unknown): Hex | undefined {
  let reverted = false
  for (let link = error; isObject(link); link = link.cause) {
    const data = isObject(link.data) ? link.data.data : link.data
    if (isHex(data)) return data
    reverted ||= link.name === 'ExecutionRevertedError' || link.code === ExecutionRevertedError.code
  }
  return reverted ? '0x' : undefined
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}
