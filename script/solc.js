#!/usr/bin/env node
// Gives the compiler in the `solc` npm package the two command lines that forge uses.
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'

/** @type {{ version(): string, compile(standardJson: string): string }} */
const solc = createRequire(import.meta.url)('solc')

if (process.argv.includes('--version')) {
  const version = solc.version().replace('Emscripten.clang', 'Linux.g++')
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}`)
} else {
  process.stdout.write(solc.compile(await text(process.stdin)))
}
