import type { Db } from '../database.js';
export type Quota = {
    name: string;
    periodEnd: number;
    buyer: string;
    perBuyer: number;
    total: number;
};
/** Takes one use from both the buyer's count and the total, or from neither. */
export declare function takeQuota(db: Db, { name, periodEnd, buyer, perBuyer, total }: Quota): Promise<boolean>;
