import { type Deployment } from '@recourse/core';
import { type AllowPrivateHosts } from '@recourse/runtime/internal';
import type { Address, Client, Hash } from 'viem';
export declare const CAR_TYPE = "application/vnd.ipld.car";
/** How jobs and results travel: through each oracle's published URL, and from IPFS gateways. */
export type ExchangeOptions = {
    /** Trustless IPFS gateways to read from. You chose them, so they may be private. */
    gateways?: readonly string[] | undefined;
    /** For the URLs that oracles publish. Default: false. */
    allowPrivateHosts?: AllowPrivateHosts | undefined;
    signal?: AbortSignal | undefined;
};
export type Exchange = ExchangeOptions & {
    publicClient: Client;
    deployment?: Deployment | undefined;
    /** For each source of a download. Default: 120. */
    fetchTimeoutSeconds?: number | undefined;
};
/** The checked CAR of `cid`, from the first oracle or gateway that has it whole. */
export declare function fetchCar(exchange: Exchange, oracles: readonly Address[], cid: string): Promise<Uint8Array>;
/** Hands oracles the content that an escrow or a fulfillment names. It throws unless `needed` of them took it. */
export declare function uploadCar(exchange: Exchange, { oracles, needed }: {
    oracles: readonly Address[];
    needed: number;
}, uid: Hash, car: Uint8Array): Promise<void>;
/** Throws unless `needed` of the oracles answer at their URLs, before anything depends on them. */
export declare function requireReachable(exchange: Exchange, { oracles, needed }: {
    oracles: readonly Address[];
    needed: number;
}): Promise<void>;
