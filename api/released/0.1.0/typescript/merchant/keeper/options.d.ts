import * as z from 'zod';
declare const webhookSchema: z.ZodObject<{
    url: z.ZodURL;
    secret: z.ZodString;
    retryDelaySeconds: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;
export declare const keeperOptionsSchema: z.ZodObject<{
    intervalSeconds: z.ZodDefault<z.ZodNumber>;
    confirmations: z.ZodOptional<z.ZodInt>;
    unknownHolds: z.ZodDefault<z.ZodEnum<{
        refund: "refund";
        release: "release";
        leave: "leave";
    }>>;
    tabIdleSeconds: z.ZodDefault<z.ZodNumber>;
    webhook: z.ZodOptional<z.ZodObject<{
        url: z.ZodURL;
        secret: z.ZodString;
        retryDelaySeconds: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
}, z.core.$strict>;
export type KeeperOptions = z.input<typeof keeperOptionsSchema>;
export type KeeperSettings = z.output<typeof keeperOptionsSchema>;
export type WebhookSettings = z.output<typeof webhookSchema>;
export {};
