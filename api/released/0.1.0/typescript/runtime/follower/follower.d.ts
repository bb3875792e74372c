import { type Deployment } from '@recourse/core';
import { type Client } from 'viem';
import * as z from 'zod';
import { type Loop } from '../loop.js';
import type { Runtime } from '../runtime.js';
declare const optionsSchema: z.ZodObject<{
    confirmations: z.ZodOptional<z.ZodInt>;
    intervalSeconds: z.ZodDefault<z.ZodNumber>;
}, z.core.$strip>;
export type FollowOptions = z.input<typeof optionsSchema>;
/** A node behind a load balancer answers `[]` for blocks that it lacks. So a block is read again until it is this deep. */
export declare const OVERLAP_BLOCKS = 8;
export declare function resolveFollowOptions({ chainId }: Deployment, options: FollowOptions): {
    confirmations: number;
    intervalSeconds: number;
};
/** Keeps the index of payments and disputes up to date. Any number of followers may share a database. */
export declare function startFollower({ db, logger }: Runtime, client: Client, deployment: Deployment, options?: FollowOptions): Loop;
export {};
