import type { Engine, SandboxOptions } from '../engine/types.js';
import type { Job } from './job.js';
import { type JobResult } from './result.js';
export type RunJobOptions = Pick<SandboxOptions, 'signal' | 'cleanup'>;
/** Builds and runs a job with no network. Any exit code of the job's own is a result. */
export declare function runJob(engine: Engine, job: Job, options?: RunJobOptions): Promise<JobResult>;
