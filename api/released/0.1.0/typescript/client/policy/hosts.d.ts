import * as z from 'zod';
/** Without a port, it matches any. */
export type HostPattern = {
    hostname: string;
    port: string | undefined;
    subdomains: boolean;
};
export declare const hostPatternSchema: z.ZodPipe<z.ZodString, z.ZodTransform<HostPattern, string>>;
export declare function isListed(patterns: readonly HostPattern[], url: URL): boolean;
