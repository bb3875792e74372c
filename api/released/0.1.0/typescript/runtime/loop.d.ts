import type { Logger } from './logger.js';
export type Loop = {
    stop(): Promise<void>;
};
/** Runs `pass` again and again, `intervalMs` apart, or at once if it returns true. An error is logged, and ends nothing. */
export declare function startLoop(name: string, intervalMs: number, logger: Logger, pass: () => Promise<unknown>): Loop;
