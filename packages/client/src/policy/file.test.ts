import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readPolicyFile } from '@recourse/client/node'
import { parseEther } from 'viem'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../../test/support/cli.js'
import { parsePolicy } from './schema.js'

const RECIPIENT = '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913'
const spellings = [
  RECIPIENT.toLowerCase(),
  RECIPIENT.toUpperCase(),
  RECIPIENT.replace('fCD', 'Fcd'),
]
const text = `{\r\n  "perDay": "$1,000.50",\r\n  "allowedRecipients": ${JSON.stringify(spellings)}\r\n}\r\n`

function read(content) {
  const path = join(scratchDir(), 'policy.json')
  writeFileSync(path, content)
  return parsePolicy(readPolicyFile(path))
}

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a policy is read as %s, with CRLF, a $ and addresses in any case', (_name, bytes) => {
  expect(read(bytes)).toMatchObject({
    perDay: parseEther('1000.5'),
    allowedRecipients: [RECIPIENT, RECIPIENT, RECIPIENT],
  })
})

test('an unknown key is an error that names it and the file', () => {
  expect(() => read('{ "perday": "1" }')).toThrow(/policy\.json: Unrecognized key: "perday"/)
})
