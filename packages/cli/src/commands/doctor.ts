import { Command } from 'commander'
import { address } from '../arguments.js'
import type { Finding, Status } from '../doctor/checklist.js'
import { type ExamineOptions, examine } from '../doctor/examine.js'
import { durationFlag } from '../duration.js'
import { JSON_FLAG, type OutputOptions, printable, printFailure, printResult } from '../output.js'
import { gwei } from '../service/service.js'

const STATUS_WIDTH = 6
const NAME_WIDTH = 14

export function doctorCommand(): Command {
  return new Command('doctor')
    .description("check a merchant's set-up before it takes money; it changes nothing")
    .option(...JSON_FLAG)
    .option('--operator <address>', "the paywall's operator", address)
    .option('--receiver <address>', 'the merchant, if PRIVATE_KEY is its delegate', address)
    .option('--signer <address>', "the server's key, if it is not PRIVATE_KEY", address)
    .option('--token <address>', 'a token to check in place of USDC', address)
    .option('--data-dir <dir>', 'check PGlite in this folder, and not DATABASE_URL or DATA_DIR')
    .option('--max-fee-gwei <gwei>', "the servers' cap on a unit of gas (default: 100)", gwei)
    .option(...durationFlag('--timeout', 'for each check', { min: 1, max: 600, byDefault: '15s' }))
    .action(doctor)
}

async function doctor(options: ExamineOptions & OutputOptions): Promise<void> {
  const checks: Finding[] = []
  await examine(options, (finding) => {
    checks.push(finding)
    if (!options.json) console.log(linesOf(finding))
  })

  const named = (wanted: Status) =>
    checks.flatMap(({ name, status }) => (status === wanted ? name : []))
  const [passed, warned, failed, skipped] = (['ok', 'warn', 'fail', 'skip'] as const).map(
    (status) => named(status).length,
  )
  printResult(
    options,
    { ok: !failed, checks },
    `\n${passed} passed, ${warned} with a warning, ${failed} failed, ${skipped} skipped.`,
  )
  if (failed) printFailure(`These checks failed: ${named('fail').join(', ')}.`)
  // A check that timed out may still hold a connection open.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()))
}

function linesOf({ name, status, message, mend }: Finding): string {
  const label = (status === 'fail' ? 'FAIL' : status).padEnd(STATUS_WIDTH) + name.padEnd(NAME_WIDTH)
  const line = label + printable(message)
  return mend ? `${line}\n${' '.repeat(label.length)}Mend: ${printable(mend)}` : line
}
