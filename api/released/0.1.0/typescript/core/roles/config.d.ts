import { type Address, type Client } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import type { Deployment } from '../chain/deployment.js';
import type { PaymentInfo } from '../payment/info.js';
import type { RelayParameter } from '../signing/perform.js';
import { type Relay } from '../signing/relay.js';
export type RoleClientConfig = DeploymentParameter & RelayParameter & {
    publicClient: Client;
    /** Without one, the client only reads. */
    walletClient?: Client | undefined;
    /** A facilitator's `/relay`. Short for `relay: relayAt(relayUrl)`. */
    relayUrl?: string | undefined;
    /** The client refuses the payments of any other operator. */
    operatorAddress?: Address | undefined;
};
type Shared = {
    deployment: Deployment;
    relay: Relay | undefined;
};
/** What a role client's methods fill in for their caller. A missing setting fails only the methods that need it. */
export type RoleContext = {
    reader: Client;
    writer(): Client;
    self(): Address;
    shared: Shared;
    operator(): Shared & {
        operatorAddress: Address;
    };
    payment(paymentInfo: PaymentInfo): Shared & {
        paymentInfo: PaymentInfo;
    };
};
export declare function createRoleContext(config: RoleClientConfig): RoleContext;
export {};
