import type { Address } from 'viem';
import type { Db } from '../database.js';
import { resources } from '../schema.js';
export type Resource = typeof resources.$inferSelect;
export type ResourceQuery = {
    type?: string | undefined;
    payTo?: Address | undefined;
    scheme?: string | undefined;
    limit: number;
    offset: number;
};
export declare function saveResource(db: Db, resource: Omit<Resource, 'updatedAt'>): Promise<void>;
export declare function listResources(db: Db, { type, payTo, scheme, limit, offset }: ResourceQuery): Promise<{
    rows: Resource[];
    total: number;
}>;
