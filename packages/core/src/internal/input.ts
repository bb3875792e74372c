export { ByteCollector, readBody, readJson } from '../body.js'
export { parseDuration } from '../duration.js'
export {
  addressSchema,
  fetchUrlSchema,
  hexSchema,
  httpUrlSchema,
  parseInput,
  uintSchema,
} from '../schema.js'
export { decodeText } from '../text.js'
