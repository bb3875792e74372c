// For the other @recourse packages, which are released together with this one. It is not public API.
export { isListed } from './policy/hosts.js'
export { checkHost } from './policy/rules.js'
export { type Limits, parsePolicy } from './policy/schema.js'
export { formatValue, toValue } from './policy/units.js'
export { readJsonFile, readTextFile } from './text-file.js'
