import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype';
import { type Address, type Client } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import type { marketplaceOperatorAbi } from '../generated/abis.js';
import type { PaymentInfo } from '../payment/info.js';
type Consent = AbiParameterToPrimitiveType<ExtractAbiFunction<typeof marketplaceOperatorAbi, 'freezeBySig'>['inputs'][1]>;
declare const actionFields: {
    Release: {
        name: string;
        type: string;
    }[];
    RefundInEscrow: {
        name: string;
        type: string;
    }[];
    Refund: {
        name: string;
        type: string;
    }[];
    Freeze: {
        name: string;
        type: string;
    }[];
    Unfreeze: {
        name: string;
        type: string;
    }[];
    RequestRefund: {
        name: string;
        type: string;
    }[];
    CancelRequest: {
        name: string;
        type: string;
    }[];
    DenyRequest: {
        name: string;
        type: string;
    }[];
    RefuseToRule: {
        name: string;
        type: string;
    }[];
    SubmitEvidence: {
        name: string;
        type: string;
    }[];
    SettleTab: {
        name: string;
        type: string;
    }[];
    SetDelegate: {
        name: string;
        type: string;
    }[];
};
type ActionType = keyof typeof actionFields;
export declare function randomSalt(): bigint;
/** Signs an action on an operator as EIP-712 typed data. */
export declare function signOperatorAction(client: Client, parameters: DeploymentParameter & {
    operatorAddress: Address;
}, primaryType: ActionType, fields: Record<string, unknown>): Promise<Consent>;
export declare function signPaymentAction(client: Client, { paymentInfo, deployment }: DeploymentParameter & {
    paymentInfo: PaymentInfo;
}, primaryType: Exclude<ActionType, 'SetDelegate'>, fields?: Record<string, unknown>): Promise<Consent>;
export {};
