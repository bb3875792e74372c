#!/usr/bin/env node
// Runs forge's own binary. The launcher in @foundry-rs/forge exits 0 even when tests fail.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'

const launcher = createRequire(import.meta.url).resolve('@foundry-rs/forge/package.json')
const arch = process.arch === 'x64' ? 'amd64' : process.arch
const binary = createRequire(launcher).resolve(
  `@foundry-rs/forge-${process.platform}-${arch}/bin/forge`,
)

const { status, error } = spawnSync(binary, process.argv.slice(2), { stdio: 'inherit' })
if (error) throw error
process.exit(status ?? 1)
