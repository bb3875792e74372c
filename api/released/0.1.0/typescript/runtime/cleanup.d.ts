export type Cleanup = {
    add(stop: () => Promise<unknown>): void;
};
/** Starts a service of several parts. `close` stops them in reverse order, as does a failure to start. */
export declare function startService<Service extends object>(start: (cleanup: Cleanup) => Promise<Service>): Promise<Service & {
    close(): Promise<void>;
}>;
