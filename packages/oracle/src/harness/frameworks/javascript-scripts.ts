import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { RUNNERS } from './javascript-runners.js'

const MAX_DEPTH = 4
const MAX_LENGTH = 2000

const SCRIPT_CALL =
  /(?<![^\s;&])(?:npm run|(?:pnpm|yarn)(?: run)?|bun run) ([\w:.-]+)(?: --(?= ))?/g
const INTERPRETER = /^\s*(\w+=\S*\s+)*(npx\s+)?(node|tsx|ts-node|bun|sh|bash)\s(?!build\s|--check)/
const CONFIG_FLAGS = ['-c', '--config', '-p', '--project']

const startsRunner = (script: string) => RUNNERS.some(({ call }) => call.test(script))

export function scriptOf(scripts: Record<string, string>, name: string): string {
  const script = (Object.hasOwn(scripts, name) && scripts[name]) || ''
  if (script.length <= MAX_LENGTH) return script
  throw new InvalidInputError(`The script ${quote(name)} is over ${MAX_LENGTH} characters.`)
}

/** A script, with the text of each other script through which it starts a test runner. */
export function expandScript(scripts: Record<string, string>, name: string, depth = 0): string {
  const script = scriptOf(scripts, name)
  if (depth === MAX_DEPTH) return script

  let calls = 0
  return script.replace(SCRIPT_CALL, (call, inner: string) => {
    if (++calls > MAX_DEPTH) return call
    const text = expandScript(scripts, inner, depth + 1)
    if (!startsRunner(text) || text.length > MAX_LENGTH) return call
    return [scriptOf(scripts, `pre${inner}`), text].filter(Boolean).join(' && ')
  })
}

/** The paths that a script runs, or reads settings from. What it only compiles or lints is not among them. */
export function pathsRunBy(script: string): string[] {
  return script
    .split(/[;&|\n]/)
    .flatMap((command) => {
      const words = command.split(/[\s='"]+/).filter(Boolean)
      if (startsRunner(command) || INTERPRETER.test(command)) return words
      return words.filter((_, at) => at === 0 || CONFIG_FLAGS.includes(words[at - 1] ?? ''))
    })
    .map((word) => word.replace(/^\.\//, ''))
    .filter((word) => /^[\w./-]+$/.test(word))
}
