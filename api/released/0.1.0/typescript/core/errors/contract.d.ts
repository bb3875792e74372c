import { type Hex } from 'viem';
import { RecourseError } from './base.js';
import { type Revert } from './revert.js';
/** A contract refused. Its `name` is the contract's error with `Error` added. */
export declare class ContractError extends RecourseError {
    readonly revert: Revert;
    readonly data: Hex;
    constructor(data: Hex, { now, cause }?: {
        now?: number | undefined;
        cause?: unknown;
    });
}
/**
 * @example
 * if (isContractError(error, 'EscrowPeriodActive')) {
 *   const [paymentHash, endsAt] = error.revert.args
 * }
 */
export declare function isContractError<name extends Revert['errorName']>(error: unknown, errorName: name): error is ContractError & {
    revert: Extract<Revert, {
        errorName: name;
    }>;
};
/** The revert data in an error of viem's, or nothing if the call failed for another reason. */
export declare function findRevertData(error: unknown): Hex | undefined;
