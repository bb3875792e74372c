type LogMethod = (fields: Record<string, unknown>, message: string) => void;
/** The part of pino's interface that Recourse uses. It is never given a key, a signature or an error object. */
export type Logger = {
    info: LogMethod;
    warn: LogMethod;
    error: LogMethod;
};
/** JSON lines on standard error. */
export declare function createLogger(level?: string): Logger;
export {};
