import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { MAIN } from '../../support/cli.js'
import { commandBreaks, describeCommands } from '../../support/release/commands.js'

// The copy that the CLI is written with.
const { Command, Option } = createRequire(MAIN)('commander')

const pay = () => new Command('pay')
const flag = (...args) => pay().option(...args)
const choice = (...choices) => pay().addOption(new Option('--kind <kind>').choices(choices))
const breaksBetween = (old, now) =>
  commandBreaks(JSON.parse(JSON.stringify(describeCommands([old]))), describeCommands([now]))

describe('an addition passes', () => {
  test.for([
    ['a new command', pay(), pay().addCommand(new Command('later'))],
    ['a new name, with the old as its alias', pay(), new Command('buy').alias('pay')],
    ['a new flag', pay(), flag('--json')],
    ['a short name, and a renamed value', flag('--port <n>'), flag('-p, --port <port>')],
    ['a new choice', choice('a'), choice('a', 'b')],
    ['a flag made optional', pay().requiredOption('--to <a>'), flag('--to <a>')],
    ['a value made optional', flag('--to <a>'), flag('--to [a]')],
    ['a renamed argument, and an optional one', pay().argument('<a>'), pay().arguments('<b> [c]')],
  ])('%s', ([, old, now]) => {
    expect(breaksBetween(old, now)).toEqual([])
  })
})

describe('a break fails, with its path', () => {
  test.for([
    ['later is gone', pay().addCommand(new Command('later')), pay()],
    ['--json is gone', flag('--json'), pay()],
    ['-p is gone', flag('-p, --port <n>'), flag('--port <n>')],
    ['--to is now required', pay(), pay().requiredOption('--to <a>')],
    ['--to now needs a value', flag('--to [a]'), flag('--to <a>')],
    ['--to no longer takes a value', flag('--to <a>'), flag('--to')],
    ['--to no longer takes several values', flag('--to <a...>'), flag('--to <a>')],
    ['--kind no longer accepts b', choice('a', 'b'), choice('a')],
    ['--kind now accepts only a', flag('--kind <kind>'), choice('a')],
    [
      '--port had the default 1, and now has 2',
      flag('--port <n>', '', 1),
      flag('--port <n>', '', 2),
    ],
    [
      '--wait had the default 3d, and now has none',
      flag('--wait <t>', 'time (default: 3d)'),
      flag('--wait <t>', 'time'),
    ],
    ['<url> is gone', pay().argument('[url]'), pay()],
    ['<url> is now required', pay().argument('[url]'), pay().argument('<url>')],
  ])('%s', ([message, old, now]) => {
    expect(breaksBetween(old, now)).toEqual([`recourse pay ${message}`])
  })
})
