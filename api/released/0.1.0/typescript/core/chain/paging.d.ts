import type { Client } from 'viem';
import * as z from 'zod';
import { type DeploymentParameter } from './context.js';
import { type LogFilter, type MinedLog } from './logs.js';
export type PageParameters = {
    /** 1 to 1,000. Default: 50. */
    limit?: number | undefined;
    /** From the page before. */
    cursor?: string | undefined;
    /** Where to stop looking. Default: the block in which Recourse was deployed. */
    fromBlock?: bigint | undefined;
};
/** Newest first. `cursor` is absent once nothing older can follow. */
export type Page<Item> = {
    items: Item[];
    cursor?: string;
};
declare const pageSchema: z.ZodObject<{
    limit: z.ZodDefault<z.ZodInt>;
    cursor: z.ZodOptional<z.ZodPipe<z.ZodString, z.ZodTransform<{
        block: bigint;
        index: number;
    }, string>>>;
}, z.core.$strip>;
export declare function parsePage(parameters: PageParameters): z.output<typeof pageSchema>;
/** Pages through logs. A cursor is a position in the chain, so new logs never shift a later page. */
export declare function pageLogs<Item>(client: Client, parameters: PageParameters & DeploymentParameter, filter: LogFilter, toItem: (log: MinedLog) => Promise<Item | undefined>): Promise<Page<Item>>;
export {};
