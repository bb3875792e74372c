import type { Engine, Ran, RunParameters, Sandbox, SandboxOptions } from '../engine/types.js';
import type { Log } from './log.js';
export type BenchOptions = SandboxOptions & {
    engine: Engine;
    /** Whether the build of a custom Dockerfile may use the network. Default: false. */
    allowBuildNetwork?: boolean | undefined;
    onProgress?: ((text: string) => void) | undefined;
};
/** What one judgement works with. */
export type Bench = {
    sandbox: Sandbox;
    allowBuildNetwork: boolean;
    log: Log;
    progress(text: string): void;
};
/** A kill may be the operator's or the host's, so it counts only if it happens again. */
export declare function runTwiceIfKilled(sandbox: Sandbox, parameters: RunParameters): Promise<Ran>;
export declare function withBench<T>({ engine, limits, signal, cleanup, allowBuildNetwork, onProgress }: BenchOptions, log: Log, use: (bench: Bench) => Promise<T>): Promise<T>;
