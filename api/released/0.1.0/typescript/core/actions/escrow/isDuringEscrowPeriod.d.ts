import type { Client } from 'viem';
import type { PaymentParameters } from '../../signing/perform.js';
export type IsDuringEscrowPeriodParameters = PaymentParameters;
/**
 * Whether money is held and its escrow period still runs.
 *
 * @example
 * const early = await isDuringEscrowPeriod(client, { paymentInfo })
 */
export declare function isDuringEscrowPeriod(client: Client, parameters: IsDuringEscrowPeriodParameters): Promise<boolean>;
