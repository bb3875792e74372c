import { type Address, type Client } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import { type Page, type PageParameters } from '../chain/paging.js';
import { type FundedPayment } from './lookup.js';
export type ListPaymentsParameters = DeploymentParameter & PageParameters & {
    operatorAddress: Address;
};
type Party = {
    role: 'payer' | 'receiver';
    address: Address;
};
/** Lists a party's payments from the recorder where the operator has it, and from logs otherwise. */
export declare function listPayments(client: Client, parameters: ListPaymentsParameters, party: Party): Promise<Page<FundedPayment>>;
export {};
