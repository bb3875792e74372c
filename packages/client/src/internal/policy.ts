export { isListed } from '../policy/hosts.js'
export { checkHost } from '../policy/rules.js'
export { parsePolicy } from '../policy/schema.js'
export { formatValue, toValue } from '../policy/units.js'
