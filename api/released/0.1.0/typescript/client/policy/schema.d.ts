import * as z from 'zod';
declare const policySchema: z.ZodObject<{
    perRequest: z.ZodPrefault<z.ZodPipe<z.ZodString, z.ZodTransform<bigint, string>>>;
    perDay: z.ZodOptional<z.ZodPipe<z.ZodString, z.ZodTransform<bigint, string>>>;
    cooldownSeconds: z.ZodDefault<z.ZodNumber>;
    approveAbove: z.ZodOptional<z.ZodPipe<z.ZodString, z.ZodTransform<bigint, string>>>;
    allowedRecipients: z.ZodOptional<z.ZodArray<z.ZodPipe<z.ZodString, z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>>>;
    allowedHosts: z.ZodOptional<z.ZodArray<z.ZodPipe<z.ZodString, z.ZodTransform<import("./hosts.js").HostPattern, string>>>>;
    allowedNetworks: z.ZodOptional<z.ZodArray<z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodInt]>, z.ZodTransform<number, string | number>>>>;
    trustedArbiters: z.ZodOptional<z.ZodArray<z.ZodPipe<z.ZodString, z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>>>;
    minEscrowSeconds: z.ZodOptional<z.ZodInt>;
    maxHoldSeconds: z.ZodDefault<z.ZodInt>;
    requireRefundable: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strict>;
/** Amounts are decimal strings in whole tokens. */
export type Policy = z.input<typeof policySchema>;
/** Its amounts have 18 decimals. */
export type Limits = z.output<typeof policySchema> & {
    minEscrowSeconds: number;
    requireRefundable: boolean;
};
export declare function parsePolicy(policy: unknown, what?: string): Limits;
export declare function assertPolicy(policy: unknown, what: string): asserts policy is Policy;
export {};
