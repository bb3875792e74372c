import type { Address } from 'viem';
import * as z from 'zod';
/** The escrow that operators run on, and its collectors. */
export type EscrowDeployment = {
    escrow: Address;
    erc3009Collector: Address;
    permit2Collector: Address;
    refundCollector: Address;
};
/** The contracts that pay for work, and the Ethereum Attestation Service that they attest on. */
export type WorkDeployment = {
    eas: Address;
    escrowObligation: Address;
    commitObligation: Address;
    dockerResultStatement: Address;
    trustedOracleArbiter: Address;
    allArbiter: Address;
    anyArbiter: Address;
    hashLockArbiter: Address;
    gitIdentityRegistry: Address;
};
/** Where Recourse lives on one chain. */
export type Deployment = EscrowDeployment & {
    chainId: number;
    /** No payment is older than this block, so log searches stop here. */
    startBlock: bigint;
    operatorFactory: Address;
    paymentIndexRecorder: Address;
    /** Absent on a chain that has no EAS. */
    work?: WorkDeployment | undefined;
};
/** The audited AuthCaptureEscrow v1.1 on Base and Base Sepolia. The devnet has ours at the same addresses. */
export declare const canonicalEscrow: EscrowDeployment;
export declare const PERMIT2: Address;
export declare const MULTICALL3: Address;
/** Where EAS is on the OP Stack, which includes Base, and so on the devnet. */
export declare const EAS_PREDEPLOY: Address;
declare const addressBookSchema: z.ZodObject<{
    version: z.ZodLiteral<1>;
    chainId: z.ZodInt;
    startBlock: z.ZodPipe<z.ZodInt, z.ZodTransform<bigint, number>>;
    escrow: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    erc3009Collector: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    permit2Collector: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    refundCollector: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    operatorFactory: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    paymentIndexRecorder: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    work: z.ZodOptional<z.ZodObject<{
        eas: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        escrowObligation: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        commitObligation: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        dockerResultStatement: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        trustedOracleArbiter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        allArbiter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        anyArbiter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        hashLockArbiter: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        gitIdentityRegistry: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
/** The JSON form of a deployment, as `recourse deploy` and `script/Deploy.s.sol` write it. */
export type AddressBook = z.input<typeof addressBookSchema>;
export declare function parseAddressBook(json: unknown): Deployment;
export declare function serializeAddressBook(deployment: Deployment): AddressBook;
export {};
