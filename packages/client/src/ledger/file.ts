import { closeSync, mkdirSync, openSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { Ledger, type LedgerStore } from './ledger.js'

const NEWLINE = 0x0a
const CHUNK_BYTES = 1024 * 1024

/**
 * A ledger in a file of JSON lines, which any number of processes may share. It must be on a local disk: a network
 * file system does not keep appends apart.
 *
 * @example
 * const wallet = createWallet({ ...connection, policy, ledger: openLedger('.recourse/ledger.jsonl') })
 */
export function openLedger(path: string): Ledger {
  const file = resolve(path)
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    closeSync(openSync(file, 'a', 0o600))
  } catch (cause) {
    throw new RecourseError(`Cannot open the ledger ${file}: ${describeError(cause)}.`, { cause })
  }
  return new Ledger(storeIn(file))
}

function storeIn(file: string): LedgerStore {
  let offset = 0
  /** The line that ends at `offset`. A file that has taken this one's place may have its inode, but not that. */
  let last = Buffer.alloc(0)

  return {
    name: file,

    async append(line) {
      const handle = await open(file, 'a', 0o600)
      try {
        // One system call, so that no other process's line can land inside it.
        await handle.write(`${line}\n`)
        await handle.datasync()
      } finally {
        await handle.close()
      }
    },

    async *readNew() {
      const handle = await open(file, 'r')
      try {
        const { size } = await handle.stat()
        const found = Buffer.alloc(last.length)
        await handle.read({ buffer: found, position: offset - last.length })
        if (!found.equals(last))
          throw new RecourseError(`The ledger ${file} has lost lines since it was read.`)

        let rest = Buffer.alloc(0)
        while (offset + rest.length < size) {
          const position = offset + rest.length
          const buffer = Buffer.alloc(Math.min(CHUNK_BYTES, size - position))
          const { bytesRead } = await handle.read({ buffer, position })
          if (bytesRead === 0) return

          rest = Buffer.concat([rest, buffer.subarray(0, bytesRead)])
          for (let end = rest.indexOf(NEWLINE); end !== -1; end = rest.indexOf(NEWLINE)) {
            const line = rest.toString('utf8', 0, end)
            last = rest.subarray(0, end + 1)
            rest = rest.subarray(end + 1)
            offset += end + 1
            yield line.replace(/^\uFEFF/, '')
          }
        }
      } finally {
        await handle.close()
      }
    },
  }
}
