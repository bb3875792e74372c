import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import type { Logger } from './logger.js';
export type Db = PgDatabase<PgQueryResultHKT>;
type Statement = (...values: string[]) => Promise<unknown[]>;
export type Database = {
    db: Db;
    /** Runs plain SQL, which without parameters may be several statements. */
    executeSql(text: string, values?: unknown[]): Promise<{
        rows: unknown[];
    }>;
    /** Readies one statement that is run very often. */
    prepare(text: string): Statement;
    close(): Promise<void>;
};
export declare function openPostgres(url: string, logger: Logger): Promise<Database>;
/** Without a folder, the database lives in memory. */
export declare function openPglite(dataDir: string | undefined, logger: Logger): Promise<Database>;
export {};
