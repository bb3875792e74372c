import { type CreatedEscrow, type CreateEscrowParameters, type EscrowParameters } from '@recourse/core/work';
import type { Address, Client } from 'viem';
import type { Job } from '../jobs/job.js';
import { type ExchangeOptions } from './exchange.js';
export type BuyJobParameters = Omit<CreateEscrowParameters, 'task' | 'oracles' | 'demand'> & ExchangeOptions & {
    /** From `loadJob`, or the content id of a job that an oracle or a gateway has. */
    job: Job | {
        cid: string;
    };
    oracles: readonly Address[];
    /** Whether the job itself goes on chain. Default: if it fits in 8 KiB. */
    inline?: boolean | undefined;
};
/**
 * Locks a reward for a job's result. A job that does not go on chain is handed to the oracles, where sellers find it.
 *
 * @example
 * const job = await loadJob('./job.yaml')
 * const { escrowUid } = await buyJob(walletClient, { job, amount: 2_000_000n, oracles: [oracle] })
 */
export declare function buyJob(client: Client, parameters: BuyJobParameters): Promise<CreatedEscrow & {
    query: string;
}>;
export type UploadJobParameters = ExchangeOptions & EscrowParameters & {
    job: Job;
};
/**
 * Hands an escrow's job to its oracles again, as after a failure of `buyJob`'s own upload.
 *
 * @example
 * await uploadJob(publicClient, { escrowUid, job: await loadJob('./job') })
 */
export declare function uploadJob(client: Client, parameters: UploadJobParameters): Promise<void>;
