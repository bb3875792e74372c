import { type TypedDataDefinition } from 'viem';
import type { Token } from '../chain/config.js';
import { type Deployment } from '../chain/deployment.js';
import type { PaymentInfo } from '../payment/info.js';
/** How the payer's signature moves the tokens. `permit2` needs an earlier approval of Permit2. */
export type TransferMethod = 'eip3009' | 'permit2';
export declare const erc3009Abi: readonly [{
    readonly name: "authorizationState";
    readonly type: "function";
    readonly stateMutability: "view";
    readonly inputs: readonly [{
        readonly type: "address";
        readonly name: "authorizer";
    }, {
        readonly type: "bytes32";
        readonly name: "nonce";
    }];
    readonly outputs: readonly [{
        readonly type: "bool";
    }];
}, {
    readonly name: "transferWithAuthorization";
    readonly type: "function";
    readonly stateMutability: "nonpayable";
    readonly inputs: readonly [{
        readonly type: "address";
        readonly name: "from";
    }, {
        readonly type: "address";
        readonly name: "to";
    }, {
        readonly type: "uint256";
        readonly name: "value";
    }, {
        readonly type: "uint256";
        readonly name: "validAfter";
    }, {
        readonly type: "uint256";
        readonly name: "validBefore";
    }, {
        readonly type: "bytes32";
        readonly name: "nonce";
    }, {
        readonly type: "bytes";
        readonly name: "signature";
    }];
    readonly outputs: readonly [];
}, {
    readonly name: "AuthorizationUsed";
    readonly type: "event";
    readonly inputs: readonly [{
        readonly type: "address";
        readonly name: "authorizer";
        readonly indexed: true;
    }, {
        readonly type: "bytes32";
        readonly name: "nonce";
        readonly indexed: true;
    }];
}];
export declare const erc3009Fields: {
    name: string;
    type: string;
}[];
export declare function receiveWithAuthorization(paymentInfo: PaymentInfo, { name, version }: Pick<Token, 'name' | 'version'>, deployment: Deployment): TypedDataDefinition;
export declare function permitTransferFrom(paymentInfo: PaymentInfo, deployment: Deployment): TypedDataDefinition;
