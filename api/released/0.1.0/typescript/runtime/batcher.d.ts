export type Batcher<Item, Result> = ((item: Item) => Promise<Result>) & {
    /** Says that this many callers may soon come back. The next batch waits a moment for them. */
    expect(count: number): void;
};
/**
 * Gives concurrent callers one `run` between them. A lone call starts at once, and those that arrive meanwhile
 * go together next. A result may be a promise, for work that need not hold up the next batch.
 */
export declare function createBatcher<Item, Result>(maxSize: number, run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>): Batcher<Item, Result>;
