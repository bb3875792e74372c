export type { FollowOptions } from './follower/follower.js';
export type { Logger } from './logger.js';
export { openRuntime, type Runtime, type RuntimeOptions } from './runtime.js';
export { type GasOptions, NotReadyError } from './sender/sender.js';
