export declare const min: (a: bigint, b: bigint) => bigint;
export declare const max: (a: bigint, b: bigint) => bigint;
