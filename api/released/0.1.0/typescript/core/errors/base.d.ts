export type RecourseErrorOptions = {
    details?: string | undefined;
    cause?: unknown;
};
/** The base of every error that Recourse throws. */
export declare class RecourseError extends Error {
    name: string;
    /** What happened. */
    readonly shortMessage: string;
    /** What to do next. */
    readonly details: string | undefined;
    constructor(shortMessage: string, { details, cause }?: RecourseErrorOptions);
}
/** An argument, a setting or a file that cannot be used. Nothing was signed or sent. */
export declare class InvalidInputError extends RecourseError {
    name: string;
}
/** The chain has no such payment or request. */
export declare class NotFoundError extends RecourseError {
    name: string;
}
export declare function toError(thrown: unknown): Error;
/** One line about any error. It leaves out viem's request dump, whose URL often holds an API key. */
export declare function describeError(error: unknown): string;
