import { type GitKey } from './key.js';
import { type ReadKeyOptions } from './read.js';
export type ProveKeyParameters = ReadKeyOptions & {
    /** Whatever `readKey` takes. */
    path: string;
    challenge: string;
    privateKeyPath?: string | undefined;
};
/**
 * Signs a challenge with a key. The private half comes from the first of: `privateKeyPath`, the
 * file itself, the file beside it (`id` for `id.pub`, `me.key` for `me.crt`), and the user's agent
 * or keyring. The proof is checked as an oracle will check it, before anyone pays to register it.
 */
export declare function proveKey(parameters: ProveKeyParameters): Promise<GitKey & {
    fingerprint: string;
}>;
