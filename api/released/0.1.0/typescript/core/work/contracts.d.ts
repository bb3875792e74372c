import { type Client, type Hash } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import type { WorkDeployment } from '../chain/deployment.js';
export type EscrowParameters = DeploymentParameter & {
    escrowUid: Hash;
};
export type FulfillmentParameters = EscrowParameters & {
    fulfillmentUid: Hash;
};
export declare const easAbi: readonly [{
    readonly name: "getAttestation";
    readonly type: "function";
    readonly stateMutability: "view";
    readonly inputs: readonly [{
        readonly type: "bytes32";
        readonly name: "uid";
    }];
    readonly outputs: readonly [{
        readonly type: "tuple";
        readonly components: readonly [{
            readonly type: "bytes32";
            readonly name: "uid";
        }, {
            readonly type: "bytes32";
            readonly name: "schema";
        }, {
            readonly type: "uint64";
            readonly name: "time";
        }, {
            readonly type: "uint64";
            readonly name: "expirationTime";
        }, {
            readonly type: "uint64";
            readonly name: "revocationTime";
        }, {
            readonly type: "bytes32";
            readonly name: "refUID";
        }, {
            readonly type: "address";
            readonly name: "recipient";
        }, {
            readonly type: "address";
            readonly name: "attester";
        }, {
            readonly type: "bool";
            readonly name: "revocable";
        }, {
            readonly type: "bytes";
            readonly name: "data";
        }];
    }];
}];
export declare function contractsOf(client: Client, parameters: DeploymentParameter): WorkDeployment;
/** In lower case, as events have it. */
export declare function parseUid(uid: Hash, what: string): Hash;
