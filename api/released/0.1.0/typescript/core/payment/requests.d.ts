import { type Address, type Client, type Hash } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import type { Deployment } from '../chain/deployment.js';
import type { LogFilter, MinedLog } from '../chain/logs.js';
import { type Page, type PageParameters } from '../chain/paging.js';
import { type Dispute, type RefundRequest, type RequestStatus } from './dispute.js';
import { type Parties } from './lookup.js';
export type ListRequestsParameters = DeploymentParameter & PageParameters & {
    operatorAddress: Address;
    status?: RequestStatus | undefined;
};
export declare function toRequest(identity: Pick<RefundRequest, 'key' | 'paymentHash' | 'paymentInfo' | 'nonce'>, dispute: Dispute): RefundRequest;
export declare function requestedFilter(address: Address, { key, payer, receiver }: Parties & {
    key?: Hash;
}): LogFilter;
export declare function readDisputeByKey(client: Client, address: Address, key: Hash): Promise<Dispute>;
/** The request that a `RefundRequested` log is about, as it stands now. */
export declare function requestOfLog(client: Client, deployment: Deployment, log: MinedLog): Promise<RefundRequest>;
/** Lists each request once, at the place where it was first made. */
export declare function listRequests(client: Client, parameters: ListRequestsParameters, parties: Parties): Promise<Page<RefundRequest>>;
