import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import { scratchDir } from '../cli.js'

/** Writes a folder as a `.tar.br`. The window spans all of it, since PostgreSQL keeps three near copies of its catalog. */
export function packFolder(folder, archive) {
  const flags = ['--owner=0', '--group=0', '--numeric-owner']
  const tar = execFileSync('tar', [...flags, '-cf', '-', '-C', folder, '.'], {
    maxBuffer: Infinity,
  })
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: 10,
    [constants.BROTLI_PARAM_LARGE_WINDOW]: 1,
    [constants.BROTLI_PARAM_LGWIN]: 26,
  }
  writeFileSync(archive, brotliCompressSync(tar, { params }), { flag: 'wx' })
}

/** Unpacks into a folder that lasts until the test ends. */
export function unpackFolder(archive) {
  const folder = scratchDir()
  const params = { [constants.BROTLI_DECODER_PARAM_LARGE_WINDOW]: 1 }
  const input = brotliDecompressSync(readFileSync(archive), { params })
  execFileSync('tar', ['-xf', '-', '-C', folder], { input })
  return folder
}
