import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { afterAll, expect } from 'vitest'
import { createEngine } from '../../packages/oracle/src/engine/engine.js'
import { judgeFolders } from '../../packages/oracle/src/harness/judge.js'
import { testEngine } from './engine.js'
import { folderOf } from './folders.js'
import type { Tree } from './projects.js'

/** The harness runs from its source, and knows only the errors of an engine that does too. */
const engineOf = (context) => testEngine(context, {}, createEngine)

function digestOf({ context, ...rest }) {
  const files = readdirSync(context, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative(context, path), readFileSync(path, 'base64')])
  return createHash('sha256')
    .update(JSON.stringify([rest, files.sort()]))
    .digest('hex')
}

/**
 * Judges solutions in real containers. To save time, a suite's judgements share one sandbox, and
 * a build is not repeated for the same context. One that brings `options` gets its own sandbox.
 */
export function useJudge() {
  const builds = new Map()
  let shared
  let close = async () => {}
  afterAll(() => close())

  const open = (engine) =>
    new Promise((resolve, reject) => {
      const closed = engine.withSandbox({}, (sandbox) => {
        resolve(sandbox)
        return new Promise((release) => {
          close = () => {
            release(undefined)
            return closed
          }
        })
      })
      closed.catch(reject)
    })

  async function build(parameters) {
    const digest = digestOf(parameters)
    if (!builds.has(digest)) builds.set(digest, await shared.build(parameters))
    return builds.get(digest)
  }

  async function sharedEngine(context) {
    const engine = engineOf(context)
    shared ??= await open(engine)
    return { withSandbox: (_, use) => use({ ...shared, build }) }
  }

  async function judge(context, tests: Tree, solution: Tree, options?: object) {
    const steps: string[] = []
    const outcome = await judgeFolders({
      engine: options ? engineOf(context) : await sharedEngine(context),
      testsDir: folderOf(tests),
      solutionDir: folderOf(solution),
      onProgress: (text) => steps.push(text),
      ...options,
    })
    return { ...outcome, steps }
  }

  return { judge, sharedEngine }
}

export const failed = (reason: RegExp) => ({
  verdict: 'fail',
  reason: expect.stringMatching(reason),
})

export const inconclusive = (reason: RegExp) => ({
  verdict: 'inconclusive',
  reason: expect.stringMatching(reason),
})
