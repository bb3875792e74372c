import { type Connection, type Token } from '@recourse/core';
import { type Address } from 'viem';
import { type DevAccount } from './accounts.js';
import { type DeployerClient } from './client.js';
/** Decimal strings, as in `{ usdc: '25.00', eth: '1' }`. */
export type Funds = {
    usdc?: string | undefined;
    eth?: string | undefined;
};
export type DevnetControls = {
    /** The viem clients of an account, for a role client, the paywall or `escrowFetch`. */
    connect(account: DevAccount): Connection;
    createAccount(funds?: Funds): Promise<DevAccount>;
    /** Adds to an account's balances. */
    fund(address: Address, funds: Funds): Promise<void>;
    /** Deploys Circle's token again under another name, and gives `holder` 1,000 of it. */
    deployToken(token: Pick<Token, 'name' | 'decimals'>, holder: Address): Promise<Token>;
    /** In the smallest unit of the token, which by default is USDC. */
    balanceOf(address: Address, token?: Token): Promise<bigint>;
    /** Moves the chain's clock forward, and mines a block. Stock x402 clients sign by the wall clock, so they fail after it. */
    warp(seconds: number): Promise<void>;
    /** Returns a function that puts the chain and its clock back, as often as you call it. */
    snapshot(): Promise<() => Promise<void>>;
    /** Puts an account on USDC's blocklist, or takes it off. */
    setBlocked(address: Address, blocked: boolean): Promise<void>;
    setPaused(paused: boolean): Promise<void>;
};
export declare function createControls(client: DeployerClient, rpcUrl: string): DevnetControls;
