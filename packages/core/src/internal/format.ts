export { describeError, toError } from '../errors/base.js'
export { formatDuration, formatHex, formatTime, quote } from '../format.js'
