import { isDeepStrictEqual } from 'node:util'
import { commands } from '../../../packages/cli/src/commands/index.js'

export const loadCommands = () => Promise.all(Object.values(commands).map((load) => load()))

/** A default that the library applies is known only from the help, where it is a number or a duration. */
function defaultOf({ defaultValue, description }) {
  if (defaultValue === undefined) return /\(default: (\d[^)]*)\)/.exec(description)?.[1]
  return typeof defaultValue === 'bigint' ? `${defaultValue}` : defaultValue
}

const describeValue = (input, required) => ({
  required: required || undefined,
  variadic: input.variadic || undefined,
  choices: input.argChoices,
  default: defaultOf(input),
})

function describeFlags(option) {
  const value = option.required ? 'required' : option.optional ? 'optional' : 'none'
  const mustBeGiven = option.mandatory && option.defaultValue === undefined
  return [option.short, option.long]
    .filter(Boolean)
    .map((name) => [name, { value, ...describeValue(option, mustBeGiven) }])
}

/** The arguments and flags of commander's commands, by each path that runs one. */
export function describeCommands(list, parent = 'recourse') {
  const described = {}
  for (const command of list) {
    for (const name of [command.name(), ...command.aliases()]) {
      const path = `${parent} ${name}`
      described[path] = {
        arguments: command.registeredArguments.map((argument) => ({
          name: argument.name(),
          ...describeValue(argument, argument.required),
        })),
        flags: Object.fromEntries(command.options.flatMap(describeFlags)),
      }
      Object.assign(described, describeCommands(command.commands, path))
    }
  }
  return described
}

function inputBreaks(old, now) {
  if (!now) return ['is gone']
  if (now.required && !old?.required) return ['is now required']
  if (!old) return []

  const problems = []
  if (old.value !== now.value && now.value !== 'optional')
    problems.push(now.value === 'none' ? 'no longer takes a value' : 'now needs a value')
  if (old.variadic && !now.variadic) problems.push('no longer takes several values')
  if (now.choices && !old.choices) problems.push(`now accepts only ${now.choices.join(', ')}`)
  for (const choice of old.choices ?? [])
    if (now.choices && !now.choices.includes(choice)) problems.push(`no longer accepts ${choice}`)
  if (old.default !== undefined && !isDeepStrictEqual(old.default, now.default))
    problems.push(`had the default ${old.default}, and now has ${now.default ?? 'none'}`)
  return problems
}

export function commandBreaks(released, current) {
  return Object.entries(released).flatMap(([path, old]) => {
    const now = current[path]
    if (!now) return [`${path} is gone`]

    const breaksIn = (kind, labelOf) =>
      Object.keys({ ...old[kind], ...now[kind] }).flatMap((key) =>
        inputBreaks(old[kind][key], now[kind][key]).map(
          (text) => `${path} ${labelOf(key)} ${text}`,
        ),
      )
    return [
      ...breaksIn('arguments', (i) => `<${(old.arguments[i] ?? now.arguments[i]).name}>`),
      ...breaksIn('flags', (name) => name),
    ]
  })
}
