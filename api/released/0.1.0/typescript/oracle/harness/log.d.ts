import type { Ending } from '../engine/types.js';
export type Log = {
    note(text: string): void;
    add(title: string, ending: Ending): void;
    text(): string;
};
export declare function createLog(): Log;
/** `exited with 1`, or `exceeded the limit on time`. */
export declare function describeEnding({ exitCode, exceeded }: Ending): string;
/** `"a", "b", "c" and 2 more` */
export declare function listNames(names: string[], shown?: number): string;
