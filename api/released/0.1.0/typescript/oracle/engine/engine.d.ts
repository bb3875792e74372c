import type { Engine, EngineOptions } from './types.js';
/**
 * Docker or Podman, for code that nobody trusts. The engine is not looked for until it is used.
 *
 * @example
 * const { exitCode } = await createEngine().withSandbox({ limits: { seconds: 30 } }, (sandbox) =>
 *   sandbox.run({ image: 'alpine', command: ['true'] }),
 * )
 */
export declare function createEngine(options?: EngineOptions): Engine;
