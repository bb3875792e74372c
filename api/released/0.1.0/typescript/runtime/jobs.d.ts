import type { Database } from './database.js';
import type { Logger } from './logger.js';
export type Queue<Data> = {
    /** Adds a job. One whose `id`, a UUID, is in the queue already is ignored. */
    add(data: Data, options?: {
        id?: string;
        startAfter?: Date;
    }): Promise<void>;
    /** Runs a job on a cron schedule, once among all instances. */
    repeat(cron: string, data: Data): Promise<void>;
    stop(): Promise<void>;
};
export type QueueOptions = {
    retryLimit: number;
    retryDelaySeconds: number;
    timeoutSeconds: number;
};
export type Jobs = {
    /** Works on a queue's jobs, sharing them with other instances. A job that throws is retried, with doubling delays. */
    open<Data extends object>(name: string, options: QueueOptions, run: (data: Data) => Promise<void>): Promise<Queue<Data>>;
    close(): Promise<void>;
};
export declare function startJobs({ executeSql }: Database, logger: Logger): Promise<Jobs>;
