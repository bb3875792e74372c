import * as z from 'zod';
import type { Tree } from './tree.js';
export declare const CONFIG_FILE = "recourse.json";
declare const frameworkSchema: z.ZodEnum<{
    cargo: "cargo";
    pytest: "pytest";
    "bun-test": "bun-test";
    jest: "jest";
    vitest: "vitest";
    "node-test": "node-test";
}>;
declare const configSchema: z.ZodObject<{
    framework: z.ZodOptional<z.ZodEnum<{
        cargo: "cargo";
        pytest: "pytest";
        "bun-test": "bun-test";
        jest: "jest";
        vitest: "vitest";
        "node-test": "node-test";
    }>>;
    solutionPaths: z.ZodOptional<z.ZodArray<z.ZodPipe<z.ZodString, z.ZodTransform<string, string>>>>;
    requiredTests: z.ZodOptional<z.ZodArray<z.ZodString>>;
    image: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
export type Framework = z.infer<typeof frameworkSchema>;
export type TestConfig = z.infer<typeof configSchema>;
export declare function readConfig(tests: Tree): Promise<TestConfig>;
export {};
