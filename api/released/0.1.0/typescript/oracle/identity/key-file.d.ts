export type KeyFile = {
    path: string;
    bytes: Buffer;
    /** Decoded, with LF line endings and no indentation. */
    text: string;
    isBinaryPgp: boolean;
    hasPrivateKey: boolean;
};
/** Reads a key file as tools, editors and shells save it. */
export declare function readKeyFile(path: string): Promise<KeyFile>;
/** The file's packets. gpg 2.2 would misread armour that has no checksum, as newer tools write it. */
export declare function pgpDataOf({ isBinaryPgp, bytes, text }: KeyFile): Buffer;
