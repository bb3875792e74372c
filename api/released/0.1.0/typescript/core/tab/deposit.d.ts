import { type OperatorTerms } from '../payment/terms.js';
import { type Offer } from '../x402/offer.js';
import type { TabOffer } from './wire.js';
/** An offer as it goes over the wire. */
export type DepositRequirements = Omit<Offer, 'amount' | 'network'> & {
    amount: string;
    network: `${string}:${string}`;
};
/** A tab's deposit is an `auth-capture` payment, so any facilitator can submit it. This is the offer that it pays. */
export declare function depositRequirements({ network, asset, payTo, maxTimeoutSeconds, extra }: TabOffer, terms: OperatorTerms, { amount, closeBy }: {
    amount: bigint;
    closeBy: number;
}): DepositRequirements;
