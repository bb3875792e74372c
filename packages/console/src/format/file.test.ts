import { expect, test } from 'vitest'
import { plainFileName } from './file.js'

test('a file’s name cannot hide its extension', () => {
  expect(plainFileName('../invoice\u202efdp.exe')).toBe('.._invoice_fdp.exe')
})
