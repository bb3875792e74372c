import * as z from 'zod';
import type { Runtime } from '../runtime.js';
import type { Sender } from '../sender/sender.js';
export declare const healthSchema: z.ZodObject<{
    status: z.ZodLiteral<"ready">;
}, z.core.$strip>;
/** Throws unless a server can reach its database and the chain, and pay for this much gas. */
export declare function checkHealth({ runtime, sender }: {
    runtime: Runtime;
    sender: Sender;
}, gas: bigint): Promise<z.output<typeof healthSchema>>;
