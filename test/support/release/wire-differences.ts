const HASH = /^0x[\da-f]{64}$/
const TEXT = /\S/

/** Fields that differ from one run to the next, or that are prose for people, with the form that they keep. */
const FORMS = {
  transaction: HASH,
  reference: HASH,
  refund: HASH,
  'payment-refund': HASH,
  timestamp: /^\d{4}-\d\d-\d\dT[\d:.]+Z$/,
  // Of an MPP challenge, which has a salt of its own.
  id: /^[\w-]{43}$/,
  'opaque.salt': /^[\da-f]{32}$/,
  message: TEXT,
  description: TEXT,
}

function parse(text) {
  try {
    const value = JSON.parse(text)
    return typeof value === 'object' ? value : undefined
  } catch {
    return undefined
  }
}

/** Opens what a string carries: JSON, JSON in base64, or the parameters of MPP's `Payment` scheme. */
function open(value) {
  if (typeof value !== 'string') return value
  if (/^Payment \w+="/.test(value))
    return Object.fromEntries([...value.matchAll(/(\w+)="([^"]*)"/g)].map(([, ...pair]) => pair))
  const encoded = /^(?:Payment )?(ey[\w+/=-]+)$/.exec(value)?.[1]
  return parse(encoded ? Buffer.from(encoded, 'base64').toString() : value) ?? value
}

const isObject = (value) => typeof value === 'object' && value !== null

/**
 * Where a message lacks or changes something of the recorded one. It may have more fields, and longer lists, except
 * under a path that `isClosed`.
 */
export function differences(recorded, actual, path, isClosed = (_path) => false) {
  if (actual === undefined) return [`${path} is gone`]
  const [old, now] = [open(recorded), open(actual)]

  if (isObject(old) && isObject(now) && Array.isArray(old) === Array.isArray(now)) {
    const added = isClosed(path) ? Object.keys(now).filter((key) => !(key in old)) : []
    return [
      ...Object.keys(old).flatMap((key) =>
        differences(old[key], now[key], `${path}.${key}`, isClosed),
      ),
      ...added.map((key) => `${path}.${key} is new`),
    ]
  }

  const [, form] = Object.entries(FORMS).find(([name]) => path.endsWith(`.${name}`)) ?? []
  const keepsForm = form && [old, now].every((each) => typeof each === 'string' && form.test(each))
  if (old === now || keepsForm) return []
  return [`${path} was ${JSON.stringify(old)}, and is now ${JSON.stringify(now)}`]
}
