/** Where a ledger's lines are kept. Every reader must see all writers' lines, whole and in one order. */
export type LedgerStore = {
    /** For messages. */
    name: string;
    /** Resolves once the line is durable. */
    append(line: string): Promise<void>;
    /** The lines that it has not yielded before. */
    readNew(): AsyncIterable<string> | Iterable<string>;
};
/**
 * A wallet's budget and its audit log. A writer appends its reservation, and then reads up to it to learn whether
 * it stands. So processes need no lock, and one that is killed holds up no other.
 */
export declare class Ledger {
    #private;
    /** Without a store, it lasts as long as the process. */
    constructor(store?: LedgerStore);
}
