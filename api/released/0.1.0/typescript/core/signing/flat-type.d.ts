import type { TypedDataParameter } from 'abitype';
import { type Address, type Hash, type Hex, type LocalAccount, type TypedDataDefinition, type TypedDataDomain } from 'viem';
export type Domain = {
    chainId: number;
    operator: Address;
};
type Word = Hash | bigint | number;
/** An EIP-712 type of an operator's whose fields are one word each. */
export type FlatType<Message> = {
    typedData(domain: Domain, message: Message): TypedDataDefinition;
    /** What viem's `hashTypedData` gives, without hashing the domain and the type again for each message. */
    hash(domain: Domain, message: Message): Hash;
    sign(account: LocalAccount, domain: Domain, message: Message): Promise<Hex>;
};
export declare function recourseDomain(chainId: number, operator: Address): TypedDataDomain;
export declare function flatType<Name extends string>(primaryType: string, fields: readonly (TypedDataParameter & {
    name: Name;
})[]): FlatType<Record<Name, Word>>;
export {};
