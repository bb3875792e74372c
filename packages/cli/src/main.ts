#!/usr/bin/env node
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { Command } from 'commander'
import { commands } from './commands/index.js'
import { printable } from './output.js'
import { withoutAnyKey, withoutOwnKey } from './secrets.js'
import { SETTINGS_HELP } from './settings.js'
import { exitOnSignals } from './signals.js'
import { version } from './version.js'

const program = new Command('recourse')
  .description('Refundable payments for APIs and agents')
  .version(version, '--version', 'print the version')
  // Or `--version` would be taken from a command's own arguments.
  .enablePositionalOptions()
  .addHelpText('after', SETTINGS_HELP)

// The servers are slow to load, so a command that is named is the only one that is.
const named = Object.entries(commands).find(([name]) => name === process.argv[2])
for (const [, load] of named ? [named] : Object.entries(commands)) program.addCommand(await load())

/** Ends with one line, and with `--json` also with a result that says the same. */
function fail(error: unknown): never {
  const message = withoutOwnKey(printable(describeError(error)))
  if (process.argv.includes('--json')) {
    console.log(JSON.stringify({ error: error instanceof Error ? error.name : 'Error', message }))
  }
  console.error(`error: ${message}`)
  process.exit(1)
}

/** Makes a wrong argument fail as anything else does. */
function failOnUsage(command: Command, path: string): void {
  command.configureOutput({
    outputError(text) {
      const fault = withoutAnyKey(text.replace(/^error: /, '').trim())
      const sentence = fault.replace(/\n\((.*)\)$/, '. $1').replace(/(?<![.?])$/, '.')
      fail(new InvalidInputError(sentence, { details: `See \`${path} --help\`.` }))
    },
  })
  for (const child of command.commands) failOnUsage(child, `${path} ${child.name()}`)
}

failOnUsage(program, program.name())
exitOnSignals()
process.stdout.on('error', () => process.exit(1))

await program.parseAsync().catch(fail)
