import { type Address, type Hash, type Hex, type PrivateKeyAccount } from 'viem';
export declare function hasNativeCurve(): boolean;
/** viem's account, with a quicker `sign`. */
export declare function accountFromKey(privateKey: Hex): PrivateKeyAccount;
/** Who signed, as the contracts see it: they take 65 bytes, a low `s`, and a `v` of 27 or 28. Else nobody. */
export declare function recoverSigner(hash: Hash, signature: Hex): Promise<Address | undefined>;
