import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname } from 'node:path'
import { promisify } from 'node:util'
import { createEngine } from '@recourse/oracle'
import { vi } from 'vitest'
import { requireProgram } from './programs.js'

const IMAGES = ['node:20', 'python:3.11', 'rust:1', 'busybox:latest', 'alpine:latest']

let missing: string[] | undefined

export const podman = (...args: string[]) => execFileSync('podman', args, { encoding: 'utf8' })

/** A listing fails if another suite removes an image meanwhile. */
const list = (...args: string[]) =>
  vi.waitFor(async () => (await promisify(execFile)('podman', args)).stdout, { timeout: 100_000 })

/** Podman with the stand-in images, which never pulls. Without them the test is skipped. */
export function testEngine(context, options = {}, create = createEngine) {
  requireProgram(context, 'podman')
  missing ??= IMAGES.filter(
    (name) => spawnSync('podman', ['image', 'exists', `docker.io/library/${name}`]).status !== 0,
  )
  if (missing.length > 0)
    context.skip(`It needs the images ${missing.join(', ')}. Run: npm run setup:engine`)
  return create({ command: 'podman', pull: 'never', ...options })
}

/** The id of a sandbox, which is in the name or the label of all that it makes. */
export const idOf = async (sandbox) => basename(dirname(await sandbox.temporaryFolder()))

/** What there is of one sandbox. Other suites use the engine at the same time. */
export async function leftoversOf(id: string) {
  const listings = await Promise.all(
    [
      ['ps', '--all', '--external', '--format=container {{.Names}} {{.Image}}'],
      ['images', '--all', '--format=image {{.Repository}} {{.Labels}}'],
      ['volume', 'ls', '--format=volume {{.Name}}'],
    ].map((args) => list(...args)),
  )
  return [
    ...listings,
    ...readdirSync(tmpdir()),
    ...['/sys/fs/cgroup', '/sys/fs/cgroup/pids']
      .filter(existsSync)
      .flatMap((tree) => readdirSync(tree)),
  ]
    .flatMap((text) => text.split('\n'))
    .filter((line) => line.includes(id))
}
