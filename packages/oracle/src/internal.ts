// For the other @recourse packages, which are released together with this one. It is not public API.
export type { Files, Sandbox } from './engine/types.js'
