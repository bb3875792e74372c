import type { AllowPrivateHosts } from '@recourse/runtime/internal';
import * as z from 'zod';
import type { ProgramOptions } from './program.js';
import type { Source } from './source.js';
export type RemoteOptions = {
    allowPrivateHosts?: AllowPrivateHosts | undefined;
    /** Accepts local paths too. Only for what the user typed, never for what a chain says. */
    allowLocal?: boolean | undefined;
    /** For each host, and again for each step of a checkout. The default is 120. */
    timeoutSeconds?: number | undefined;
    /** From each host. The default is 256 MiB. */
    maxDownloadBytes?: number | undefined;
    signal?: AbortSignal | undefined;
};
export declare const remoteOptionsSchema: z.ZodObject<{
    allowPrivateHosts: z.ZodDefault<z.ZodUnion<readonly [z.ZodBoolean, z.ZodArray<z.ZodString>]>>;
    allowLocal: z.ZodDefault<z.ZodBoolean>;
    timeoutSeconds: z.ZodDefault<z.ZodNumber>;
    maxDownloadBytes: z.ZodDefault<z.ZodInt>;
    signal: z.ZodOptional<z.ZodInstanceOf<AbortSignal>>;
}, z.core.$strip>;
export type RemoteSettings = z.output<typeof remoteOptionsSchema>;
/** What to give git in place of the source, and the options to run it with. */
export type Remote = Omit<ProgramOptions, 'home'> & {
    location: string;
};
/** Opens the one way by which git may reach `source`, under one limit of time and one of bytes. */
export declare function withRemote<T>(source: Source, { allowPrivateHosts, maxDownloadBytes, timeoutSeconds, signal }: RemoteSettings, use: (remote: Remote) => Promise<T>): Promise<T>;
