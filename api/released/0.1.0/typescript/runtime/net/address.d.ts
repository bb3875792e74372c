/**
 * Whether an IP address is on the public internet. Only the spellings that a resolver returns can
 * be: programs disagree on what `010.1` or `0x7f.1` means.
 */
export declare function isPublicAddress(text: string): boolean;
