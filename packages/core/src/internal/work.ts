export { contractsOf } from '../work/contracts.js'
export { ESCROW_STATUSES } from '../work/escrow.js'
export { type Reveal, readFulfillment, revealedFilter, revealOfLog } from '../work/fulfillment.js'
export {
  commitHashSchema,
  gitHostSchema,
  HOST_RULE,
  isGitHost,
  MAX_HOST_LENGTH,
  MAX_HOSTS,
} from '../work/git.js'
export { encodeTask } from '../work/task.js'
