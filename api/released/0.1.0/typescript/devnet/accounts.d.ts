import { type Address, type Hex } from 'viem';
export type DevAccount = {
    address: Address;
    privateKey: Hex;
};
export declare function accountFromKey(privateKey: Hex): DevAccount;
/** These keys are public. Never send them anything of value. */
export declare const accounts: {
    payer: DevAccount;
    merchant: DevAccount;
    arbiter: DevAccount;
    sponsor: DevAccount;
    facilitator: DevAccount;
};
/** Deploys everything, and holds all of USDC's roles but the proxy's admin. */
export declare const deployer: DevAccount;
export declare const proxyAdmin: DevAccount;
