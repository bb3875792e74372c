export declare function encodeHeader(message: object): string;
/** It throws for anything else. */
export declare function decodeHeader(header: string): unknown;
