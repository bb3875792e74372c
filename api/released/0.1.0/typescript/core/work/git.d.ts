import * as z from 'zod';
export declare const MAX_HOSTS = 8;
export declare const MAX_HOST_LENGTH = 512;
export declare const HOST_RULE = "must be an https://, http:// or git:// URL of at most 512 characters, with no credentials, query or shell syntax";
/** Whether an oracle would hand this to git. */
export declare function isGitHost(text: string): boolean;
export declare const gitHostSchema: z.ZodString;
export declare const gitHostsSchema: z.ZodArray<z.ZodString>;
export declare const commitHashSchema: z.ZodString;
export declare const gitCommitSchema: z.ZodObject<{
    hash: z.ZodString;
    hosts: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
