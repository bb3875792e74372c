/** Reads a file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending. */
export declare function decodeText(bytes: Uint8Array, options?: {
    fatal: boolean;
}): string;
