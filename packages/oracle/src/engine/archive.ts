import { createReadStream } from 'node:fs'
import { lstat, readdir, readlink } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { extract, type Header, type Pack, pack } from 'tar-stream'
import { type EngineClient, engineFault } from './client.js'

export type ArchiveEntry = { header: Header; body: Readable }

const READ_TIMEOUT_MS = 300_000

/** The entries of the tar archive that a command prints. None of it touches the host's disk. */
export async function* readArchive(
  client: EngineClient,
  args: string[],
  signal: AbortSignal,
): AsyncGenerator<ArchiveEntry> {
  const child = client.spawn(args)
  const complaint = text(child.stderr).catch(String)
  const timer = setTimeout(() => child.kill(), READ_TIMEOUT_MS)
  const entries = extract()
  child.stdout.on('data', (chunk) => entries.write(chunk) || child.stdout.pause())
  child.stdout.on('close', () => entries.end(undefined))
  entries.on('drain', () => child.stdout.resume())

  try {
    for await (const entry of entries) {
      signal.throwIfAborted()
      const body = Readable.from(entry)
      yield { header: entry.header, body }
      for await (const _ of body);
    }
    if ((await child).failed) throw await complaint
  } catch (error) {
    signal.throwIfAborted()
    throw engineFault(`${client.command} ${args[0]} failed`, error)
  } finally {
    clearTimeout(timer)
    child.stdout.destroy()
    child.kill()
    await child
  }
}

/**
 * An archive to unpack at a container's root: each path with its host folder, or with none. Links
 * stay links. Anyone may write, because without capabilities even root is bound by modes.
 */
export function packFolders(folders: [path: string, source: string | undefined][]): Readable {
  const archive = pack()
  async function fill() {
    for (const [path, source] of folders) await addFolder(archive, path.slice(1), source)
    archive.finalize()
  }
  fill().catch((error) => archive.destroy(error))
  return Readable.from(archive, { objectMode: false })
}

async function addFolder(archive: Pack, name: string, source: string | undefined) {
  await add(archive, { name, type: 'directory', mode: 0o777 })
  if (source === undefined) return

  for (const entry of await readdir(source, { withFileTypes: true })) {
    const [inner, path] = [posix.join(name, entry.name), join(source, entry.name)]
    if (entry.isDirectory()) await addFolder(archive, inner, path)
    else if (entry.isSymbolicLink())
      await add(archive, { name: inner, type: 'symlink', linkname: await readlink(path) })
    else if (entry.isFile()) await addFile(archive, inner, path)
  }
}

function add(archive: Pack, header: Partial<Header> & { name: string }): Promise<void> {
  return new Promise((resolve, reject) => {
    archive.entry(header, (error) => (error ? reject(error) : resolve())).on('error', reject)
  })
}

async function addFile(archive: Pack, name: string, path: string) {
  const { size, mode } = await lstat(path)
  await new Promise<void>((resolve, reject) => {
    const file = createReadStream(path).on('error', reject)
    const sink = archive.entry({ name, size, mode: mode & 0o100 ? 0o777 : 0o666 }, (error) => {
      file.destroy()
      return error ? reject(error) : resolve()
    })
    sink.on('error', reject).on('drain', () => file.resume())
    file.on('data', (chunk) => sink.write(chunk) || file.pause())
    file.on('end', () => sink.end(undefined))
  })
}
