import { type KeyKind, type PublicKey } from './key.js';
import { type KeyFile } from './key-file.js';
export type ReadKeyOptions = {
    /** The user's GnuPG home, if it is not the usual one. */
    keyringHome?: string | undefined;
};
export type ReadKeyReturnType = {
    kind: KeyKind;
    publicKey: string;
    fingerprint: string;
};
/**
 * The public half of the SSH key, PGP key or X.509 certificate in a file, whatever its name. In
 * place of a path, it takes the id or fingerprint of a PGP key in the user's keyring.
 */
export declare function readKey(path: string, options?: ReadKeyOptions): Promise<ReadKeyReturnType>;
export declare function loadKey(path: string, { keyringHome }: ReadKeyOptions): Promise<{
    key: PublicKey;
    file: KeyFile | undefined;
}>;
