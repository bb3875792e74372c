import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished } from 'vitest'
import { MAIN, scratchDir } from './cli.js'

export function policyFile(policy) {
  const path = join(scratchDir(), 'policy.json')
  writeFileSync(path, typeof policy === 'string' ? policy : JSON.stringify(policy))
  return path
}

/** `recourse mcp` as a host runs it, with a home of its own. Anything but protocol on its output fails the test. */
export async function startMcp(args, env) {
  const home = scratchDir()
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [MAIN, 'mcp', ...args],
    env: { HOME: home, USERPROFILE: home, ...env },
    cwd: home,
    stderr: 'pipe',
  })
  let said = ''
  transport.stderr.on('data', (chunk) => {
    said += chunk
  })
  const client = new Client({ name: 'test', version: '0' })
  const faults = []
  client.onerror = (error) => faults.push(error)
  onTestFinished(async () => {
    await client.close()
    expect(faults).toEqual([])
    expect(said).not.toContain(env.PRIVATE_KEY.slice(2))
  })
  await client.connect(transport).catch((cause) => {
    throw new Error(`recourse mcp did not start: ${said}`, { cause })
  })

  async function call(name, input = {}) {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: input,
    })
    said += JSON.stringify(content)
    return { isError, ...(structuredContent ?? { message: content[0].text }) }
  }
  return { client, call }
}
