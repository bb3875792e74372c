import { type Logger } from './logger.js';
export type RuntimeOptions = {
    /** A PostgreSQL that any number of instances may share. Default: `DATABASE_URL`. */
    databaseUrl?: string | undefined;
    /** Where PGlite keeps its data when there is no URL, or `false` for memory. Default: `DATA_DIR`, or `.recourse`. */
    dataDir?: string | false | undefined;
    /** Default: warnings and errors, as JSON lines on standard error. */
    logger?: Logger | undefined;
};
/** The database and job queue of one process. Paywalls, keepers and facilitators can share one. */
export type Runtime = {
    logger: Logger;
    close(): Promise<void>;
};
/**
 * Opens the database, brings its tables up to date, and starts the job queue.
 *
 * @example
 * const runtime = await openRuntime({ databaseUrl: 'postgres://localhost/shop' })
 * const paywall = await createPaywall({ ...connection, operatorAddress, runtime })
 */
export declare function openRuntime(options?: RuntimeOptions): Promise<Runtime>;
/** The given runtime, or else the process's default one. `release` closes the default once nobody uses it. */
export declare function borrowRuntime(given: Runtime | undefined): Promise<{
    runtime: Runtime;
    release(): Promise<void>;
}>;
