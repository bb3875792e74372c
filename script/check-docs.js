// Type-checks the examples, and every TypeScript block in the Markdown files, against the built packages.
import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const folder = 'examples/.docs'
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
copyFileSync('script/docs-context.d.ts', `${folder}/context.d.ts`)

const pages = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.md'], {
  encoding: 'utf8',
})
for (const page of pages.trim().split('\n')) {
  const text = readFileSync(page, 'utf8')
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    // Blank lines in front make an error's line the page's.
    const line = text.slice(0, index).split('\n').length
    const file = `${folder}/${page.replaceAll('/', '-')}-${line}.ts`
    writeFileSync(file, `${'\n'.repeat(line)}${code}export {}\n`)
  }
}

process.exitCode = spawnSync('tsc', ['--project', 'examples'], { stdio: 'inherit' }).status ?? 1
