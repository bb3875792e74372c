import { PARTS, type Spec } from './spec.js';
import { type Tree } from './tree.js';
export type Job = {
    dockerfile: string;
    /** The build's context. */
    files: Tree;
    command: string[] | undefined;
    env: Record<string, string>;
    timeoutSeconds: number;
    compare: (typeof PARTS)[number][];
};
/** They describe the job, and are no part of its build's context. */
export declare const OWN_FILES: string[];
export declare function jobFromTree(tree: Tree): Job;
/** A Dockerfile or a spec that comes alone. */
export declare function jobFromFile(bytes: Uint8Array, name: string): Job;
export declare function jobFromSpec(spec: Spec): Job;
/** The spec's other fields, where they are not the defaults. */
export declare function settingsOf({ command, env, timeoutSeconds, compare }: Job): Spec;
