import { type Deployment, type Token } from '@recourse/core';
import { type Address, type Chain, type PublicClient, type Transport } from 'viem';
import * as z from 'zod';
import { accounts } from './accounts.js';
import { type DevnetControls } from './controls.js';
declare const optionsSchema: z.ZodObject<{
    port: z.ZodDefault<z.ZodInt>;
    blockTimeSeconds: z.ZodOptional<z.ZodInt>;
    stateFile: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
export type DevnetOptions = z.input<typeof optionsSchema>;
export type Devnet = DevnetControls & {
    rpcUrl: string;
    chainId: number;
    publicClient: PublicClient<Transport, Chain>;
    deployment: Deployment;
    usdc: Token;
    /** With the presets' default terms, no fee, and `accounts.arbiter` as their arbiter. */
    operators: {
        marketplace: Address;
        delivery: Address;
        tab: Address;
    };
    /** The payer has 1,000 USDC and no ETH, and the sponsor has 1,000 of each. The others have ETH and no USDC. */
    accounts: typeof accounts;
    close(): Promise<void>;
};
/**
 * Starts anvil with Circle's USDC, EAS, the escrow at its canonical address, the operators, and the contracts for work.
 *
 * @example
 * const devnet = await startDevnet()
 * const payer = createPayerClient(devnet.connect(devnet.accounts.payer))
 * await devnet.close()
 */
export declare function startDevnet(options?: DevnetOptions): Promise<Devnet>;
export {};
