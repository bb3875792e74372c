import { RecourseError } from '@recourse/core';
/** A fault that is not the solver's, or that may pass. It is never a verdict: the work is tried again. */
export declare class InconclusiveError extends RecourseError {
    name: string;
}
