#!/usr/bin/env node
// Runs forge's own binary. The launcher in @foundry-rs/forge exits 0 even when tests fail.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'

const launcher = createRequire(import.meta.url).resolve('@foundry-rs/forge/package.json')
const arch = process.arch === 'x64' ? 'amd64' : process.arch
const binary = createRequire(launcher).resolve(
  `@foundry-rs/forge-${process.platform}-${arch}/bin/forge`,
)

const args = process.argv.slice(2)
// foundry.toml says why lint needs a profile of its own.
const env = args[0] === 'lint' ? { ...process.env, FOUNDRY_PROFILE: 'lint' } : process.env
const child = spawn(binary, args, { env, stdio: ['inherit', 'pipe', 'inherit'] })

// Forge also exits 0 when it finds no tests to run.
let foundNoTests = false
child.stdout.on('data', (chunk) => {
  foundNoTests ||= /^No tests (found|match)/m.test(chunk)
})
child.stdout.pipe(process.stdout)

const [status] = await once(child, 'close')
process.exitCode = foundNoTests ? 1 : (status ?? 1)
