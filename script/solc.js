#!/usr/bin/env node
// Gives the compiler in the `solc` npm package the two command lines that forge uses.
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'

/** @typedef {{ viaIR?: boolean, outputSelection: Record<string, object> }} Settings */
/** @typedef {{ severity: string }} Message */
/** @typedef {{ contracts?: object, sources?: Record<string, unknown>, errors?: Message[] }} Output */

/** Every C++ call that may throw looks itself up in a wasm table, which is a quarter of the compiler's time. */
function cacheTableLookups() {
  const { get, set } = WebAssembly.Table.prototype
  /** @type {unknown[]} The process has one table, the compiler's. */
  const entries = new Array(2 ** 16)
  /** @param {number} index */
  WebAssembly.Table.prototype.get = function (index) {
    entries[index] ??= get.call(this, index)
    return entries[index]
  }
  /** @type {typeof set} */
  WebAssembly.Table.prototype.set = function (index, value) {
    entries[index] = undefined
    set.call(this, index, value)
  }
}

/** @param {string} path */
const isTestCode = (path) => /^(test|node_modules\/forge-std)\//.test(path)

/**
 * Compiles test code without via-IR or the optimizer, which is many times faster, and the rest as asked. Forge's own
 * `compilation_restrictions` would give the contracts that a test imports a second, unoptimized artifact.
 * @param {{ settings: Settings }} input
 * @returns {Output}
 */
function compile(input) {
  /** @type {(settings: object) => Output} */
  const run = (settings) =>
    JSON.parse(
      solc.compile(JSON.stringify({ ...input, settings: { ...input.settings, ...settings } })),
    )
  /** @param {boolean} ofTests */
  const select = (ofTests) =>
    Object.fromEntries(
      Object.entries(input.settings.outputSelection).filter(
        ([path]) => isTestCode(path) === ofTests,
      ),
    )

  const wantsTestBytecode = JSON.stringify(select(true)).includes('evm.bytecode')
  if (!input.settings.viaIR || !wantsTestBytecode) return run({})

  const tests = run({ viaIR: false, optimizer: { enabled: false }, outputSelection: select(true) })
  if (tests.errors?.some(({ severity }) => severity === 'error')) return tests
  const rest = run({ outputSelection: select(false) })

  // Both runs analyse every source, so they repeat each other's warnings.
  const messages = [...(tests.errors ?? []), ...(rest.errors ?? [])]
  return {
    contracts: { ...tests.contracts, ...rest.contracts },
    sources: Object.fromEntries(
      Object.entries(rest.sources ?? {}).map(([path, source]) => [
        path,
        isTestCode(path) ? tests.sources?.[path] : source,
      ]),
    ),
    errors: [...new Map(messages.map((message) => [JSON.stringify(message), message])).values()],
  }
}

cacheTableLookups()
/** @type {{ version(): string, compile(standardJson: string): string }} */
const solc = createRequire(import.meta.url)('solc')

if (process.argv.includes('--version')) {
  const version = solc.version().replace('Emscripten.clang', 'Linux.g++')
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}`)
} else {
  process.stdout.write(JSON.stringify(compile(JSON.parse(await text(process.stdin)))))
}
