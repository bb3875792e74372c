import { execFileSync } from 'node:child_process'
import { createEngine } from '@recourse/oracle/internal'
import { requireProgram } from './programs.js'

const IMAGES = ['node:20', 'python:3.11', 'rust:1', 'busybox:latest', 'alpine:latest']

let missing: string[] | undefined

export const podman = (...args: string[]) => execFileSync('podman', args, { encoding: 'utf8' })

/** Podman with the stand-in images, which never pulls. Without them the test is skipped. */
export function testEngine(context, options = {}) {
  requireProgram(context, 'podman')
  if (!missing) {
    const present = podman('images', '--format={{.Repository}}:{{.Tag}}').split('\n')
    missing = IMAGES.filter((name) => !present.includes(`docker.io/library/${name}`))
  }
  if (missing.length > 0)
    context.skip(`It needs the images ${missing.join(', ')}. Run: npm run setup:engine`)
  return createEngine({ command: 'podman', pull: 'never', ...options })
}
