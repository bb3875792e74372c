// The console is a private package, so the CLI ships its built pages. It runs from the CLI's folder.
import { cpSync } from 'node:fs'

cpSync(new URL('../packages/console/dist', import.meta.url), 'dist/console', { recursive: true })
