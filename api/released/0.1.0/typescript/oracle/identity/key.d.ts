import * as z from 'zod';
/** For a public key, and again for its proof. */
export declare const MAX_KEY_BYTES: number;
export declare const MAX_KEYS = 64;
export declare const VERIFY_TIMEOUT_SECONDS = 30;
export declare const keyKindSchema: z.ZodEnum<{
    ssh: "ssh";
    pgp: "pgp";
    x509: "x509";
}>;
export type KeyKind = z.infer<typeof keyKindSchema>;
export type { GitKey } from '@recourse/core/work';
export declare const challengeSchema: z.ZodString;
export type Signed = {
    signature: Buffer;
    message: Uint8Array;
    purpose: 'commit' | 'proof';
};
/** Exactly one public key. Programs see only what was parsed, never a stranger's own text. */
export type PublicKey = {
    kind: KeyKind;
    text: string;
    fingerprint: string;
    /** Whether the signature claims to be by this key. It proves nothing, but takes no process. */
    isNamedIn(signature: Buffer): boolean;
    verify(signed: Signed): Promise<boolean>;
};
