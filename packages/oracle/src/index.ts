export type { Engine, Limits } from './engine/types.js'
export { InconclusiveError } from './errors.js'
