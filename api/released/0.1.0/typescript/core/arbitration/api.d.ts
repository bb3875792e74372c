import type { Client, Hash } from 'viem';
import { RecourseError } from '../errors/base.js';
import { type ArbiterInfo, type ArbiterSession, type Case, type CaseEntry, type CaseFile, type DailyTotals, type MerchantResponse, type PaymentSummary, type Ruling, type RulingResult } from './wire.js';
export type ArbiterApiConfig = {
    url: string;
    /** Signs in, with one message. Without it, only `getInfo` works. */
    walletClient?: Client | undefined;
    /** An earlier `signIn`'s result, to go on without signing. */
    session?: ArbiterSession | undefined;
    /** Default: the global `fetch`. */
    fetch?: ((url: URL, init: RequestInit) => Promise<Response>) | undefined;
};
type Paged<Item> = Promise<{
    items: Item[];
    cursor?: string | undefined;
}>;
type PageQuery = {
    cursor?: string | undefined; /** Up to 100. Default: 50. */
    limit?: number | undefined;
};
export type EvidenceFile = {
    name: string;
    contentType: string;
    bytes: Uint8Array;
};
export type ArbiterApi = {
    getInfo(): Promise<ArbiterInfo>;
    /** The other methods call it when they must. */
    signIn(): Promise<ArbiterSession>;
    signOut(): Promise<void>;
    /** Your own, newest first. */
    listPayments(query: PageQuery & {
        role: 'payer' | 'merchant';
    }): Paged<PaymentSummary>;
    getPayment(paymentHash: Hash): Promise<PaymentSummary>;
    /** The exact body that the arbiter judged, for a delivery payment. */
    getDelivery(paymentHash: Hash): Promise<Uint8Array<ArrayBuffer>>;
    /** Yours as a merchant, oldest first, for the days of the last 90 on which anything happened. */
    getDailyTotals(): Promise<DailyTotals[]>;
    /** Open cases come by deadline, and closed ones latest first. */
    listCases(query: PageQuery & {
        role: 'payer' | 'merchant' | 'reviewer';
        closed?: boolean | undefined;
    }): Paged<Case>;
    getCase(key: Hash): Promise<CaseFile>;
    addNote(key: Hash, message: string): Promise<CaseEntry>;
    addEvidence(key: Hash, file: EvidenceFile): Promise<CaseEntry>;
    getEvidence(key: Hash, cid: string): Promise<Uint8Array<ArrayBuffer>>;
    /** As the merchant, once, in stage `merchant`. It may concede in full until the case is decided. */
    respond(found: Pick<Case, 'key' | 'revision'>, response: MerchantResponse): Promise<Case>;
    /** As the payer, in stage `payer`. */
    answer(found: Pick<Case, 'key' | 'version'>, accept: boolean): Promise<Case>;
    /** As a reviewer, on up to 100 undecided cases. Each goes to stage `executing`, or says why not. */
    rule(rulings: Ruling[]): Promise<RulingResult[]>;
};
/** The service refused a request, or did not answer: then `status` is undefined. */
export declare class ArbiterApiError extends RecourseError {
    readonly status: number | undefined;
    name: string;
    constructor(message: string, status: number | undefined, cause?: unknown);
}
/**
 * A client of an arbiter service, for payers, merchants and reviewers.
 *
 * @example
 * const api = createArbiterApi({ url: payment.arbiterUrl, walletClient })
 * await api.addNote(payment.paymentHash, 'The forecast was for another city.')
 */
export declare function createArbiterApi(config: ArbiterApiConfig): ArbiterApi;
export {};
