import { formatUnits, parseUnits } from 'viem'
import { InvalidInputError } from './errors/base.js'
import { quote } from './format.js'

/** The most that an operator takes in one payment, in the token's smallest unit. */
const MAX_AMOUNT = 2n ** 96n - 1n

const MAX_LENGTH = 64
const DECIMAL = /^\$?(?<whole>\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(?<fraction>\d+))?$/

/**
 * Turns a decimal string into a token's smallest unit, exactly. It never rounds.
 *
 * @example
 * parseAmount('$1,000.50', 6) // 1000500000n
 */
export function parseAmount(text: string, decimals: number): bigint {
  if (typeof text !== 'string') {
    throw new InvalidInputError(
      `An amount must be a decimal string such as "0.01", not a ${typeof text}.`,
    )
  }
  const invalid = (fault: string) => new InvalidInputError(`The amount ${quote(text)} ${fault}.`)
  if (text.length > MAX_LENGTH) throw invalid(`is longer than ${MAX_LENGTH} characters`)

  const { whole = '', fraction = '' } = DECIMAL.exec(text.trim())?.groups ?? {}
  if (whole === '' && fraction === '') {
    throw invalid(
      /^[$\d,.\s]*,[\d,.\s]*$/.test(text)
        ? 'has a comma that does not separate thousands; write decimals with a point'
        : 'is not a decimal number such as "0.01" or "$1,000.50"',
    )
  }
  if (fraction.replace(/0+$/, '').length > decimals) {
    throw invalid(`has more than the token's ${decimals} decimal places`)
  }

  const amount = parseUnits(`${whole.replaceAll(',', '') || '0'}.${fraction}`, decimals)
  if (amount > MAX_AMOUNT) throw invalid(`is more than ${formatAmount(MAX_AMOUNT, decimals)}`)
  return amount
}

/**
 * The exact decimal form of an amount, with at least two places where the token has them.
 *
 * @example
 * formatAmount(1_500_000n, 6) // '1.50'
 */
export function formatAmount(amount: bigint, decimals: number): string {
  const [whole, fraction = ''] = formatUnits(amount, decimals).split('.')
  return decimals === 0 ? `${whole}` : `${whole}.${fraction.padEnd(Math.min(2, decimals), '0')}`
}
