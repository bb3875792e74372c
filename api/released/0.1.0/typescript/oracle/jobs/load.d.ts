import { type Job } from './job.js';
import { type JobSpec } from './spec.js';
/**
 * A job from a spec, or from the path of a Dockerfile, a JSON or YAML spec, or a folder. A file is
 * read alone: only naming a folder makes what is in it public.
 *
 * @example
 * const job = await loadJob({ image: 'alpine', command: 'echo hello > /output/greeting' })
 */
export declare function loadJob(source: string | JobSpec): Promise<Job>;
