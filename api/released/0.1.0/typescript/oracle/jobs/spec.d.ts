import * as z from 'zod';
/** The YAML parser is slow on more. Larger files go in a folder. */
export declare const MAX_SPEC_BYTES: number;
export declare const PARTS: readonly ["exitCode", "stdout", "stderr", "output"];
declare const specSchema: z.ZodObject<{
    dockerfile: z.ZodOptional<z.ZodString>;
    image: z.ZodOptional<z.ZodString>;
    files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        text: z.ZodString;
        executable: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strict>, z.ZodObject<{
        base64: z.ZodBase64;
        executable: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strict>]>>>;
    command: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    env: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    timeoutSeconds: z.ZodOptional<z.ZodInt>;
    compare: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        output: "output";
        stdout: "stdout";
        stderr: "stderr";
        exitCode: "exitCode";
    }>>>;
}, z.core.$strict>;
export type Spec = z.output<typeof specSchema>;
/** What a `job.json` or a `job.yaml` holds. */
export type JobSpec = Omit<Spec, 'command'> & {
    command?: string | string[] | undefined;
};
export declare function parseSpec(input: unknown, what?: string): Spec;
/** Tells a Dockerfile from a spec, where there is no file name to go by. */
export declare function isDockerfile(text: string): boolean;
export declare function readText(bytes: Uint8Array, name: string): string;
/** JSON is YAML, and this parser also refuses a key that is given twice. */
export declare function parseSpecText(text: string, name: string): Spec;
export {};
