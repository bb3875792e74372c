import { InconclusiveError } from '../errors.js';
export type ProgramOptions = {
    /** The program's home and working folder. */
    home: string;
    env?: Record<string, string | undefined>;
    input?: Uint8Array | string;
    timeoutSeconds: number;
    signal?: AbortSignal | undefined;
};
export type ProgramResult = {
    exitCode: number;
    stdout: Buffer;
    stderr: string;
};
/** The program was stopped for printing more than 32 MiB. */
export declare class OutputLimitError extends InconclusiveError {
}
/**
 * Runs a system program on a stranger's data, with none of the user's settings or credentials.
 * It returns only if the program exited by itself: anything else says nothing about the data.
 */
export declare function runProgram(program: string, args: string[], { home, env, input, timeoutSeconds, signal }: ProgramOptions): Promise<ProgramResult>;
export declare function missingProgram(program: string): InconclusiveError;
/** The end of what a program printed, on one line. A remote host may have written part of it. */
export declare function lastWords(stderr: string): string;
