import type { Client } from 'viem';
import type { PaymentParameters } from '../../signing/perform.js';
export type IsFrozenParameters = PaymentParameters;
/**
 * Whether a freeze is keeping held money in escrow now.
 *
 * @example
 * const frozen = await isFrozen(client, { paymentInfo })
 */
export declare function isFrozen(client: Client, parameters: IsFrozenParameters): Promise<boolean>;
