import type { Files } from '../engine/types.js';
import type { Job } from './job.js';
import { type Packed } from './pack.js';
export type JobResult = {
    exitCode: number;
    stdout: Uint8Array;
    stderr: Uint8Array;
    output: Files;
};
/** For each of the two. With a full output folder, a result still fits in a CAR. */
export declare const MAX_STREAM_BYTES: number;
export declare function checkResult(result: JobResult): void;
/** A UnixFS folder of `exit-code`, `stdout`, `stderr` and, if there are any files, `output/`. */
export declare function packResult(result: JobResult): Promise<Packed>;
export declare function resultFromCar(cid: string, car: Uint8Array): Promise<JobResult>;
/** Writes the files of `packResult` into `folder`, which is made if need be. Nothing is replaced. */
export declare function writeResult(result: JobResult, folder: string): Promise<void>;
/** How two results differ in what the job says must be reproduced. Empty when they agree. */
export declare function differences({ compare }: Job, a: JobResult, b: JobResult): string[];
