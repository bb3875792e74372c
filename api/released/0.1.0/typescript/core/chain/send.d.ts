import { type Address, type Client, type Hash, type Hex, type TransactionReceipt } from 'viem';
export type Call = {
    to: Address;
    data: Hex;
};
type PayableCall = Call & {
    value?: bigint | undefined;
};
/** A client that a server has extended with its own way to get a transaction mined. That way carries no coin. */
export type RecordingClient = Client & {
    sendRecorded(call: Call, gasLimit: bigint): Promise<TransactionReceipt>;
};
/** Simulates a call and returns its gas, or throws the contract's own error. */
export declare function estimateCall(client: Client, call: PayableCall): Promise<bigint>;
/** Sends a call that has been simulated, and resolves once it is mined and has succeeded. */
export declare function sendCall(client: Client, call: PayableCall, gas?: bigint): Promise<TransactionReceipt>;
export declare function waitForReceipt(client: Client, hash: Hash): Promise<TransactionReceipt>;
export {};
