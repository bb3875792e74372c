import { type EscrowParameters, type Fulfillment } from '@recourse/core/work';
import type { Client } from 'viem';
import { type JobResult } from '../jobs/result.js';
import { type ExchangeOptions } from './exchange.js';
export type GetJobResultParameters = ExchangeOptions & EscrowParameters & {
    /** Also takes a result that the oracles have not checked yet. Default: false. */
    unverified?: boolean | undefined;
};
export type BoughtResult = JobResult & {
    resultCid: string;
    fulfillment: Fulfillment;
};
/**
 * The result that was paid for, or else the earliest that has passed. Nothing, while there is none.
 *
 * @example
 * const result = await getJobResult(publicClient, { escrowUid })
 * if (result) process.stdout.write(result.stdout)
 */
export declare function getJobResult(client: Client, parameters: GetJobResultParameters): Promise<BoughtResult | undefined>;
