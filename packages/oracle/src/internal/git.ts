export { gitLimits } from '../git/limits.js'
