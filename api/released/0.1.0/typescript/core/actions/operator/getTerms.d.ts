import type { Address, Client } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type OperatorTerms } from '../../payment/terms.js';
export type GetTermsParameters = DeploymentParameter & {
    operatorAddress: Address;
};
/**
 * Proves that an operator is genuine, and reads its terms. It asks the factory and never the operator, and
 * throws `NotGenuineError` for any other address.
 *
 * @example
 * const { arbiter, escrowPeriodSeconds } = await getTerms(client, { operatorAddress })
 */
export declare function getTerms(client: Client, parameters: GetTermsParameters): Promise<OperatorTerms>;
