import type { Address, Client } from 'viem';
import type { Deployment } from '../chain/deployment.js';
import type { OperatorTerms } from './terms.js';
export type TermsOf = (operatorAddress: Address) => Promise<OperatorTerms>;
/** `getTerms`, remembered, since terms never change. A failure is not: the operator may be deployed later. */
export declare function createTermsCache(client: Client, deployment: Deployment): TermsOf;
