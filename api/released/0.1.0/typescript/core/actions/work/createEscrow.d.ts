import { type Address, type Client, type Hash, type Hex } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type Task } from '../../work/task.js';
export type CreateEscrowParameters = DeploymentParameter & {
    task: Task;
    /** In the token's smallest unit. */
    amount: bigint;
    /** An ERC-20, or `NATIVE_TOKEN`. Default: USDC. */
    token?: Address | undefined;
    /** 1 to 16. A hash lock needs none. */
    oracles?: readonly Address[] | undefined;
    /** How many of them must pass a fulfillment. Default: a majority. */
    quorum?: number | undefined;
    /** What each oracle earns with its first vote, in the same token. Default: 0. */
    oracleFee?: bigint | undefined;
    /** What each reveal stakes, in the same token. Default: 0. */
    bond?: bigint | undefined;
    /** In Unix seconds, within 366 days. Default: in seven days, or in one for a job. */
    deadline?: number | undefined;
    /** From 10 minutes to 90 days. Default: a day. */
    verdictSeconds?: number | undefined;
    /** Lets the sponsor pay a sole solver at once, and so also withdraw before anyone commits. Default: for a job only. */
    confirmable?: boolean | undefined;
    /** Default: TrustedOracleArbiter, or the hash lock. */
    arbiter?: Address | undefined;
    /** For an `arbiter` that takes another demand than the default one does. */
    demand?: Hex | undefined;
};
export type CreatedEscrow = {
    escrowUid: Hash;
    transactionHash: Hash;
};
/**
 * Locks a reward for a bounty, a job or a hash lock. It approves exactly that amount first.
 *
 * @example
 * const task = { kind: 'bounty', tests: { hash, hosts: ['https://example.com/tests.git'] } } as const
 * const { escrowUid } = await createEscrow(walletClient, { task, amount: 50_000_000n, oracles: [oracle] })
 */
export declare function createEscrow(client: Client, parameters: CreateEscrowParameters): Promise<CreatedEscrow>;
